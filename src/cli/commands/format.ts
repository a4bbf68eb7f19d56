import { runCommand } from '../failure.ts';
import { runStep } from '../step.ts';

await runCommand(() => runStep('prettier', '--write', '--list-different', '.'));
