// domeq/global for a bundler. There the main entry runs the global script, which runs only once, and takes its name away.
import { defineGlobal } from '../global-name.js';
import * as api from '../index.js';

defineGlobal(api);
