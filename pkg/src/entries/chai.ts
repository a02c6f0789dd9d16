import { type ChaiAsserts, type ChaiMethods, chaiDomeq } from '../assertions/chai.js';

declare global {
  namespace Chai {
    interface Assertion extends ChaiMethods<Assertion> {}
    interface Deep {
      equalNode: Assertion['deepEqualNode'];
    }
    interface Assert extends ChaiAsserts {}
  }
}

export default chaiDomeq;
