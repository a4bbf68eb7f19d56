import { runCommand } from '../failure.ts';
import { runStep } from '../step.ts';

await runCommand(() => runStep('node', 'tests/conformance/run.ts', ...process.argv.slice(2)));
