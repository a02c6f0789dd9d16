// The cases of public suites on which we differ, with the reasons. The tests fail if one of them comes to pass.
const SPACE_FIRST = 'Blank space may come before the XML declaration.';
const MARK_WINS = 'A byte-order mark wins over the declared encoding.';

export default {
  xmlconf: { sgml02: SPACE_FIRST, 'o-p01fail1': SPACE_FIRST, 'hst-lhs-007': MARK_WINS, 'hst-lhs-008': MARK_WINS },
  treeConstruction: {},
  encoding: {},
};
