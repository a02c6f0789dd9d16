// For a <script> tag after that of domeq/global. Chai 4 is a global too; later versions need `use(domeq.chai)`.
import { chaiDomeq } from '../assertions/chai.js';

Object.assign(Reflect.get(globalThis, 'domeq'), { chai: chaiDomeq });
Reflect.get(globalThis, 'chai')?.use?.(chaiDomeq);
