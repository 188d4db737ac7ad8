// Loaded with `node --require`, so that a market with a real clock is in session whatever the hour.
const [realNow, shift] = [Date.now, Number(process.env.BENCH_CLOCK_SHIFT ?? 0)];
Date.now = () => realNow() + shift;
