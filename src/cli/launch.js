// What the scripts in package.json start: `commands/<name>.ts`, once its dependencies are there.
import { checkNode, installDependencies, packageRoot, launchCommand } from './bootstrap.js';

const [name = '', ...args] = process.argv.slice(2);
checkNode();
installDependencies();
process.exit(await launchCommand(packageRoot, name, args));
