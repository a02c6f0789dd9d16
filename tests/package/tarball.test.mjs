// The package as people get it. These share one process, so that it is packed and installed once.
import './consumers/contents.mjs';
import './consumers/servers.mjs';
import './consumers/browsers.mjs';
import './consumers/start.mjs';
