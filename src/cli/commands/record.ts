import { recordExamples } from '../../authoring/examples/record.ts';
import { recordTerminals } from '../../authoring/terminal/record.ts';
import { runCommand } from '../failure.ts';

// `npm run record -- channels/select` takes only what starts so.
const [prefix = ''] = process.argv.slice(2);

await runCommand(async () => {
  console.log(`${await recordExamples(prefix)} examples and exercises agree with native Go.`);
  await recordTerminals(prefix);
});
