// The stand-in as a process: `node main.js FOLDER [PORT]` prints its address. A parent may send it mishaps.
import { known } from '@payapay/kernel';
import { EventStoreStandIn, type Mishap } from './stand-in';

const [folder, port = '0'] = process.argv.slice(2);

void EventStoreStandIn.start(known(folder, 'the folder to store in'), Number(port)).then((standIn) => {
  const report = (): unknown => process.send?.({ port: standIn.port, mishapsLeft: standIn.mishaps.length });
  process.on('message', (mishaps: Mishap[]) => {
    standIn.mishaps.push(...mishaps);
    report();
  });
  process.on('disconnect', () => process.exit());
  console.log(standIn.url);
  report();
});
