// Builds the demo into www/dist: static files that work under any path.
import { buildDemo, demoFolder } from '../www/build.mjs';
import { ensurePackageBuilt } from './lib/package.mjs';

ensurePackageBuilt();
await buildDemo();
console.log(`Built ${demoFolder}`);
