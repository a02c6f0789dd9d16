// domeq/global for a bundler. There the main entry runs the global script, which runs only once, and takes its name away.

import * as api from '../index.js';
import { defineGlobal } from './global-name.js';

defineGlobal(api);
