/** For a screen and for A4. It names only installed fonts, so the page loads nothing. */
export const STYLE = `
@page { size: A4; margin: 14mm 12mm }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #1b2430; background: #fff;
  font: 14px/1.6 system-ui, "Segoe UI", Arial, sans-serif }
body:lang(fa) { font-family: Vazirmatn, "Noto Sans Arabic", Tahoma, sans-serif }
h1 { margin: 0; font-size: 1.7em }
h2 { margin: 1.6em 0 .4em; font-size: 1.1em; break-after: avoid }
p, dt, th, footer { color: #4d5a6a }
p { margin: .2em 0 }
dl { display: flex; flex-wrap: wrap; gap: .5em 2.6em; margin: 1em 0; padding: .7em 0; border-block: 2px solid #1b2430 }
dt { font-size: .9em }
dd { margin: 0; font-weight: 600; overflow-wrap: anywhere }
section { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
table.narrow { width: auto; min-width: 50% }
tr { break-inside: avoid }
th, td { padding: .25em .5em; border-bottom: 1px solid #dde2e8; text-align: start; vertical-align: top }
th { background: #f1f4f7; font-size: .9em }
.figure { text-align: right }
.text { display: inline-block; max-width: 16em; overflow-wrap: break-word }
bdi[dir] { white-space: nowrap }
bdi[dir]:lang(fa) { letter-spacing: .06em }
.rolls tbody tr:is(:first-child, :last-child) { font-weight: 700 }
.rolls tbody tr:last-child td { border-top: 2px solid #1b2430; border-bottom: 0 }
footer { margin-top: 2em; font-size: .85em }
code { overflow-wrap: anywhere; unicode-bidi: isolate }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 8pt } section { overflow: visible } }
`;
