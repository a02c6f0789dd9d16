/* @ts-self-types="./domeq.d.ts" */
import { describe, sortOf } from './snippets/domeq-cec24ae371367bf7/src/js/api/subject.js';
import { flatten, lexicalOf, tagOf } from './snippets/domeq-cec24ae371367bf7/src/js/api/values.js';
import { namespaceNode, copies } from './snippets/domeq-cec24ae371367bf7/src/js/api/xpath.js';
import { attributeNode, controlState, hasScripting, inheritedBy, isInHtmlDocument, isInQuirksMode, isLive, linkPlainNodes, parentOf } from './snippets/domeq-cec24ae371367bf7/src/js/dom.js';
import { Gatherer } from './snippets/domeq-cec24ae371367bf7/src/js/live/gatherer.js';
import { Names } from './snippets/domeq-cec24ae371367bf7/src/js/live/names.js';
import { Traversal } from './snippets/domeq-cec24ae371367bf7/src/js/live/traversal.js';
import { computedStyle, hasComputedStyles, surroundings } from './snippets/domeq-cec24ae371367bf7/src/js/page.js';
import { childrenOf, plainFormsOf, recordOf, savedState } from './snippets/domeq-cec24ae371367bf7/src/js/plain/record.js';
import { unfoldedSize } from './snippets/domeq-cec24ae371367bf7/src/js/plain/unfolded.js';
import { property, typeOf } from './snippets/domeq-cec24ae371367bf7/src/js/properties.js';
import { arrayLength, copyFields, copyList, get, plainBytes } from './snippets/domeq-cec24ae371367bf7/src/js/reflect.js';
import { encodeInto, encodeShort, escaped, textOf } from './snippets/domeq-cec24ae371367bf7/src/js/strings.js';
import { hasCollatorFor, makeCollator, representatives } from './snippets/domeq-nodes-c41e4e5996f42c4e/src/base/host/collator.js';


/**
 * A string that a node has.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}
 */
export const Field = Object.freeze({
    NodeName: 0, "0": "NodeName",
    LocalName: 1, "1": "LocalName",
    Prefix: 2, "2": "Prefix",
    NamespaceUri: 3, "3": "NamespaceUri",
    NodeValue: 4, "4": "NodeValue",
    TextContent: 5, "5": "TextContent",
    PublicId: 6, "6": "PublicId",
    SystemId: 7, "7": "SystemId",
    InternalSubset: 8, "8": "InternalSubset",
    ContentType: 9, "9": "ContentType",
    /**
     * Of a document or a fragment: the encoding of the bytes that its tree was read from, in lower case.
     */
    Encoding: 10, "10": "Encoding",
    /**
     * The value of a `nonce` attribute that a browser had emptied.
     */
    Nonce: 11, "11": "Nonce",
});

/**
 * A list of nodes that a node has.
 * @enum {0 | 1 | 2 | 3}
 */
export const List = Object.freeze({
    ChildNodes: 0, "0": "ChildNodes",
    Attributes: 1, "1": "Attributes",
    Entities: 2, "2": "Entities",
    Notations: 3, "3": "Notations",
});

/**
 * @enum {0 | 1 | 2}
 */
export const Placement = Object.freeze({
    Before: 0, "0": "Before",
    After: 1, "1": "After",
    Replacing: 2, "2": "Replacing",
});

/**
 * A related node.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}
 */
export const Relative = Object.freeze({
    ParentNode: 0, "0": "ParentNode",
    FirstChild: 1, "1": "FirstChild",
    LastChild: 2, "2": "LastChild",
    PreviousSibling: 3, "3": "PreviousSibling",
    NextSibling: 4, "4": "NextSibling",
    OwnerDocument: 5, "5": "OwnerDocument",
    OwnerElement: 6, "6": "OwnerElement",
    Doctype: 7, "7": "Doctype",
    Content: 8, "8": "Content",
    ShadowRoot: 9, "9": "ShadowRoot",
});

/**
 * Fails if an `xs` value is not valid.
 * @param {any} value
 */
export function checkAtomic(value) {
    const borrow0 = addBorrowedObject(value);
    try {
        const ret = wasm.checkAtomic(borrow0);
        if (ret[1]) {
            throw takeObject(ret[0]);
        }
    } finally {
        heap[stack_pointer++] = undefined;
    }
}

/**
 * `operator` counts through `=`, `!=`, `<`, `<=`, `>` and `>=`.
 * @param {Array<any>} operands
 * @param {number} operator
 * @param {any} limits
 * @returns {any}
 */
export function compare(operands, operator, limits) {
    const borrow0 = addBorrowedObject(operands);
    const borrow1 = addBorrowedObject(limits);
    try {
        const ret = wasm.compare(borrow0, operator, borrow1);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return takeObject(ret[0]);
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} a
 * @param {any} b
 * @param {any} options
 * @param {any} limits
 * @returns {boolean}
 */
export function deepEqual(a, b, options, limits) {
    const borrow0 = addBorrowedObject(a);
    const borrow1 = addBorrowedObject(b);
    const borrow2 = addBorrowedObject(options);
    const borrow3 = addBorrowedObject(limits);
    try {
        const ret = wasm.deepEqual(borrow0, borrow1, borrow2, borrow3);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] !== 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * Gives the outcome as JSON, and then the caller's node, if there is one, for each side of each difference.
 * @param {any} expected
 * @param {any} actual
 * @param {any} options
 * @param {any} limits
 * @param {boolean} is_search
 * @returns {Array<any>}
 */
export function diff(expected, actual, options, limits, is_search) {
    const borrow0 = addBorrowedObject(expected);
    const borrow1 = addBorrowedObject(actual);
    const borrow2 = addBorrowedObject(options);
    const borrow3 = addBorrowedObject(limits);
    try {
        const ret = wasm.diff(borrow0, borrow1, borrow2, borrow3, is_search);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return takeObject(ret[0]);
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * `values` holds the context node as a set of one, then the value of each variable in `names`. `namespaces` holds
 * prefixes and URIs in turn.
 * @param {any} xpath
 * @param {Array<any>} namespaces
 * @param {Array<any>} names
 * @param {Array<any>} values
 * @param {any} limits
 * @returns {any}
 */
export function evaluate(xpath, namespaces, names, values, limits) {
    const borrow0 = addBorrowedObject(xpath);
    const borrow1 = addBorrowedObject(namespaces);
    const borrow2 = addBorrowedObject(names);
    const borrow3 = addBorrowedObject(values);
    const borrow4 = addBorrowedObject(limits);
    try {
        const ret = wasm.evaluate(borrow0, borrow1, borrow2, borrow3, borrow4);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return takeObject(ret[0]);
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} a
 * @param {any} b
 * @param {boolean} is_whatwg
 * @param {boolean} normalize
 * @param {any} limits
 * @returns {boolean}
 */
export function isEqualNode(a, b, is_whatwg, normalize, limits) {
    const borrow0 = addBorrowedObject(a);
    const borrow1 = addBorrowedObject(b);
    const borrow2 = addBorrowedObject(limits);
    try {
        const ret = wasm.isEqualNode(borrow0, borrow1, is_whatwg, normalize, borrow2);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] !== 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
export function isSameNode(a, b) {
    const borrow0 = addBorrowedObject(a);
    const borrow1 = addBorrowedObject(b);
    try {
        const ret = wasm.isSameNode(borrow0, borrow1);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] !== 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} input
 * @param {string} indent
 * @param {boolean | null | undefined} is_html
 * @param {any} limits
 * @param {string | null} [encoding]
 * @returns {Uint8Array}
 */
export function save(input, indent, is_html, limits, encoding) {
    const borrow0 = addBorrowedObject(input);
    const borrow2 = addBorrowedObject(limits);
    try {
        let ptr1, len1, ptr3, len3;
        try {
            ptr1 = passStringToWasm0(indent, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            len1 = WASM_VECTOR_LEN;
            ptr3 = isLikeNone(encoding) ? 0 : passStringToWasm0(encoding, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            len3 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr3) { wasm.__wbindgen_free(ptr3, len3 * 1, 1); }
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
            throw e;
        }
        const ret = wasm.save(borrow0, ptr1, len1, isLikeNone(is_html) ? 0xFFFFFF : is_html ? 1 : 0, borrow2, ptr3, len3);
        if (ret[3]) {
            throw takeObject(ret[2]);
        }
        var v5 = getArrayU8FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
        return v5;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {string} report
 * @param {boolean} is_coloured
 * @param {number} most
 * @param {boolean} names_flags
 * @returns {string}
 */
export function showReport(report, is_coloured, most, names_flags) {
    let deferred5_0;
    let deferred5_1;
    try {
        const val2 = +is_coloured;
        const val3 = +most;
        const val4 = +names_flags;
        const ptr0 = passStringToWasm0(report, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.showReport(ptr0, len0, val2, val3, val4);
        deferred5_0 = ret[0];
        deferred5_1 = ret[1];
        return getStringFromWasm0(ret[0], ret[1]);
    } finally {
        wasm.__wbindgen_free(deferred5_0, deferred5_1, 1);
    }
}

/**
 * @param {any} input
 * @param {string} indent
 * @param {boolean | null | undefined} is_html
 * @param {any} limits
 * @returns {any}
 */
export function toMarkup(input, indent, is_html, limits) {
    const borrow0 = addBorrowedObject(input);
    const borrow2 = addBorrowedObject(limits);
    try {
        const ptr1 = passStringToWasm0(indent, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len1 = WASM_VECTOR_LEN;
        const ret = wasm.toMarkup(borrow0, ptr1, len1, isLikeNone(is_html) ? 0xFFFFFF : is_html ? 1 : 0, borrow2);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return takeObject(ret[0]);
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} input
 * @param {any} limits
 * @returns {any}
 */
export function toPlain(input, limits) {
    const borrow0 = addBorrowedObject(input);
    const borrow1 = addBorrowedObject(limits);
    try {
        const ret = wasm.toPlain(borrow0, borrow1);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return takeObject(ret[0]);
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {any} input
 * @param {any} limits
 * @returns {number}
 */
export function toTree(input, limits) {
    const borrow0 = addBorrowedObject(input);
    const borrow1 = addBorrowedObject(limits);
    try {
        const ret = wasm.toTree(borrow0, borrow1);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] >>> 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * An undefined namespace makes `name` a qualified name.
 * @param {number} id
 * @param {any} namespace
 * @param {any} name
 * @returns {number | undefined}
 */
export function treeAttribute(id, namespace, name) {
    const borrow0 = addBorrowedObject(namespace);
    const borrow1 = addBorrowedObject(name);
    try {
        const ret = wasm.treeAttribute(id, borrow0, borrow1);
        return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {number} id
 * @param {number} attribute
 * @returns {number | undefined}
 */
export function treeAttributeWithSameName(id, attribute) {
    const ret = wasm.treeAttributeWithSameName(id, attribute);
    return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
}

/**
 * @param {number} id
 * @param {boolean} is_deep
 * @returns {number}
 */
export function treeClone(id, is_deep) {
    const ret = wasm.treeClone(id, is_deep);
    if (ret[2]) {
        throw takeObject(ret[1]);
    }
    return ret[0] >>> 0;
}

/**
 * @param {any} id_of
 * @param {any} node_at
 */
export function treeConnect(id_of, node_at) {
    wasm.treeConnect(addHeapObject(id_of), addHeapObject(node_at));
}

/**
 * `more` is a namespace, an instruction's data or a public identifier.
 * @param {number} tree_member
 * @param {number} node_type
 * @param {any} first
 * @param {any} more
 * @param {any} system_id
 * @returns {number}
 */
export function treeCreate(tree_member, node_type, first, more, system_id) {
    const borrow0 = addBorrowedObject(first);
    const borrow1 = addBorrowedObject(more);
    const borrow2 = addBorrowedObject(system_id);
    try {
        const ret = wasm.treeCreate(tree_member, node_type, borrow0, borrow1, borrow2);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] >>> 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {number} document
 */
export function treeDispose(document) {
    wasm.treeDispose(document);
}

/**
 * @param {number} id
 * @param {Relative} start
 * @param {any} name
 * @returns {number | undefined}
 */
export function treeElementFrom(id, start, name) {
    const borrow0 = addBorrowedObject(name);
    try {
        const ret = wasm.treeElementFrom(id, start, borrow0);
        return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
    } finally {
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {number} id
 * @param {Field} field
 * @returns {any}
 */
export function treeField(id, field) {
    const ret = wasm.treeField(id, field);
    return takeObject(ret);
}

/**
 * `tree_member` is a handle, because reading the input may run code that disposes its tree.
 * @param {any} tree_member
 * @param {any} input
 * @returns {number}
 */
export function treeImport(tree_member, input) {
    const borrow0 = addBorrowedObject(tree_member);
    const borrow1 = addBorrowedObject(input);
    try {
        const ret = wasm.treeImport(borrow0, borrow1);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] >>> 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * Gives the nodes that came from another tree.
 * @param {number} parent
 * @param {number} node
 * @param {Placement} placement
 * @param {number | null} [child]
 * @returns {Uint32Array}
 */
export function treeInsert(parent, node, placement, child) {
    const ret = wasm.treeInsert(parent, node, placement, isLikeNone(child) ? Number.MAX_SAFE_INTEGER : (child) >>> 0);
    if (ret[3]) {
        throw takeObject(ret[2]);
    }
    var v1 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
}

/**
 * @param {number} id
 * @param {List} list
 * @returns {Uint32Array}
 */
export function treeList(id, list) {
    const ret = wasm.treeList(id, list);
    var v1 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
}

/**
 * @param {number} id
 * @param {any} name
 * @returns {number | undefined}
 */
export function treeNamedItem(id, name) {
    const borrow0 = addBorrowedObject(name);
    try {
        const ret = wasm.treeNamedItem(id, borrow0);
        return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
    } finally {
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {number} id
 * @returns {number}
 */
export function treeNodeType(id) {
    const ret = wasm.treeNodeType(id);
    return ret;
}

/**
 * Gives the nodes whose children changed.
 * @param {number} id
 * @returns {Uint32Array}
 */
export function treeNormalize(id) {
    const ret = wasm.treeNormalize(id);
    var v1 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
}

/**
 * @param {number} id
 * @param {boolean} is_column
 * @returns {number}
 */
export function treePosition(id, is_column) {
    const ret = wasm.treePosition(id, is_column);
    return ret >>> 0;
}

/**
 * @param {number} id
 * @param {Relative} relative
 * @returns {number | undefined}
 */
export function treeRelative(id, relative) {
    const ret = wasm.treeRelative(id, relative);
    return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
}

/**
 * @param {number} id
 * @param {number} attribute
 */
export function treeRemoveAttribute(id, attribute) {
    const ret = wasm.treeRemoveAttribute(id, attribute);
    if (ret[1]) {
        throw takeObject(ret[0]);
    }
}

/**
 * @param {number} parent
 * @param {number} child
 */
export function treeRemoveChild(parent, child) {
    const ret = wasm.treeRemoveChild(parent, child);
    if (ret[1]) {
        throw takeObject(ret[0]);
    }
}

/**
 * Tells whether the attribute is new.
 * @param {number} id
 * @param {any} namespace
 * @param {any} name
 * @param {any} value
 * @returns {boolean}
 */
export function treeSetAttribute(id, namespace, name, value) {
    const borrow0 = addBorrowedObject(namespace);
    const borrow1 = addBorrowedObject(name);
    const borrow2 = addBorrowedObject(value);
    try {
        const ret = wasm.treeSetAttribute(id, borrow0, borrow1, borrow2);
        if (ret[2]) {
            throw takeObject(ret[1]);
        }
        return ret[0] !== 0;
    } finally {
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
        heap[stack_pointer++] = undefined;
    }
}

/**
 * @param {number} id
 * @param {number} attribute
 * @returns {Uint32Array}
 */
export function treeSetAttributeNode(id, attribute) {
    const ret = wasm.treeSetAttributeNode(id, attribute);
    if (ret[3]) {
        throw takeObject(ret[2]);
    }
    var v1 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
}

/**
 * @param {number} id
 * @param {Field} field
 * @param {any} value
 */
export function treeSetField(id, field, value) {
    const borrow0 = addBorrowedObject(value);
    try {
        const ret = wasm.treeSetField(id, field, borrow0);
        if (ret[1]) {
            throw takeObject(ret[0]);
        }
    } finally {
        heap[stack_pointer++] = undefined;
    }
}
function __wbg_get_imports() {
    const import0 = {
        __proto__: null,
        __wbg_Error_208446807d0d1e30: function(arg0, arg1) {
            const ret = Error(getStringFromWasm0(arg0, arg1));
            return addHeapObject(ret);
        },
        __wbg_Number_cb7ddd80f6aa483a: function(arg0, arg1) {
            const ret = Number(getStringFromWasm0(arg0, arg1));
            return ret;
        },
        __wbg_Number_ff192a72a0dcdf6d: function(arg0) {
            const ret = Number(getObject(arg0));
            return ret;
        },
        __wbg___wbindgen_boolean_get_4f1baf9a00be3c74: function(arg0) {
            const v = getObject(arg0);
            const ret = typeof(v) === 'boolean' ? v : undefined;
            return isLikeNone(ret) ? 0xFFFFFF : ret ? 1 : 0;
        },
        __wbg___wbindgen_debug_string_f249a2a76caa9a55: function(arg0, arg1) {
            const ret = debugString(getObject(arg1));
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_in_3f58a9d3b3a7eed2: function(arg0, arg1) {
            const ret = getObject(arg0) in getObject(arg1);
            return ret;
        },
        __wbg___wbindgen_is_falsy_d864b623500ae65d: function(arg0) {
            const ret = !getObject(arg0);
            return ret;
        },
        __wbg___wbindgen_is_function_741ff2bb612836f5: function(arg0) {
            const ret = typeof(getObject(arg0)) === 'function';
            return ret;
        },
        __wbg___wbindgen_is_null_c22311b1cc228e3a: function(arg0) {
            const ret = getObject(arg0) === null;
            return ret;
        },
        __wbg___wbindgen_is_object_8b968c3ab8e96595: function(arg0) {
            const val = getObject(arg0);
            const ret = typeof(val) === 'object' && val !== null;
            return ret;
        },
        __wbg___wbindgen_is_string_fc456fee5d3317de: function(arg0) {
            const ret = typeof(getObject(arg0)) === 'string';
            return ret;
        },
        __wbg___wbindgen_is_undefined_be5b34249ff1fc15: function(arg0) {
            const ret = getObject(arg0) === undefined;
            return ret;
        },
        __wbg___wbindgen_jsval_eq_38d7bfbe4cc84039: function(arg0, arg1) {
            const ret = getObject(arg0) === getObject(arg1);
            return ret;
        },
        __wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36: function(arg0, arg1) {
            const ret = getObject(arg0) == getObject(arg1);
            return ret;
        },
        __wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
            const obj = getObject(arg1);
            const ret = typeof(obj) === 'number' ? obj : undefined;
            getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
            const obj = getObject(arg1);
            const ret = typeof(obj) === 'string' ? obj : undefined;
            var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            var len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
            throw new Error(getStringFromWasm0(arg0, arg1));
        },
        __wbg_add_cc54c2735f8bb6eb: function(arg0, arg1) {
            const ret = getObject(arg0).add(getObject(arg1));
            return addHeapObject(ret);
        },
        __wbg_arrayLength_1f00895344f4a03b: function() { return handleError(function (arg0) {
            const ret = arrayLength(getObject(arg0));
            return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
        }, arguments); },
        __wbg_attributeNode_decaeb871739abeb: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = attributeNode(getObject(arg0), getObject(arg1), getObject(arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_call_fc92fee6137d452d: function() { return handleError(function (arg0, arg1, arg2, arg3) {
            const ret = getObject(arg0).call(getObject(arg1), getObject(arg2), getObject(arg3));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_childrenOf_57decdb2c1655714: function() { return handleError(function (arg0) {
            const ret = childrenOf(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_computedStyle_1524ab930ce89266: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = computedStyle(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return isLikeNone(ret) ? 0 : addHeapObject(ret);
        }, arguments); },
        __wbg_concat_3d00c6c70212d5c4: function(arg0, arg1) {
            const ret = getObject(arg0).concat(getObject(arg1));
            return addHeapObject(ret);
        },
        __wbg_controlState_c276bda518dc24b0: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = controlState(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_copyFields_e4da053b661350c9: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = copyFields(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_copyList_4eec476705d96b95: function() { return handleError(function (arg0) {
            const ret = copyList(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_decode_6ac2648459934bc8: function() { return handleError(function (arg0, arg1, arg2, arg3, arg4) {
            const ret = getObject(arg1).decode(getArrayU8FromWasm0(arg2, arg3), getObject(arg4));
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_describe_c45b772aec33c9f9: function() { return handleError(function (arg0, arg1) {
            const ret = describe(getObject(arg1));
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_encodeInto_facede85e69a1d73: function(arg0, arg1, arg2, arg3, arg4, arg5) {
            encodeInto(getObject(arg0), arg1 >>> 0, getArrayU8FromWasm0(arg2, arg3), getArrayU32FromWasm0(arg4, arg5));
        },
        __wbg_encodeShort_09b96c664ed4b99f: function(arg0, arg1, arg2, arg3) {
            const ret = encodeShort(getObject(arg1), getArrayI32FromWasm0(arg2, arg3));
            const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_encoding_cbd9579e188cc6ae: function(arg0, arg1) {
            const ret = getObject(arg1).encoding;
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_escaped_03177d034756cb28: function(arg0) {
            const ret = escaped(getObject(arg0));
            return addHeapObject(ret);
        },
        __wbg_flatten_22e0a70ad2186822: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = flatten(getObject(arg0), arg1, arg2);
            return addHeapObject(ret);
        }, arguments); },
        __wbg_for_e12451d86fef973f: function(arg0, arg1) {
            const ret = Symbol.for(getStringFromWasm0(arg0, arg1));
            return addHeapObject(ret);
        },
        __wbg_fromCharCode_98bae18718397aff: function(arg0, arg1) {
            const ret = String.fromCharCode(...(getArrayU16FromWasm0(arg0, arg1)));
            return addHeapObject(ret);
        },
        __wbg_get_2080c49015e35254: function() { return handleError(function (arg0, arg1) {
            const ret = Reflect.get(getObject(arg0), getObject(arg1));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_get_57b93e4469e51558: function(arg0, arg1) {
            const ret = getObject(arg0).get(getObject(arg1));
            return addHeapObject(ret);
        },
        __wbg_get_8b06ea0c481a302b: function() { return handleError(function (arg0, arg1) {
            const ret = get(getObject(arg0), arg1 >>> 0);
            return addHeapObject(ret);
        }, arguments); },
        __wbg_get_d7176cfb76d71114: function(arg0, arg1) {
            const ret = getObject(arg0)[arg1 >>> 0];
            return addHeapObject(ret);
        },
        __wbg_get_ea19535701a8956e: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = get(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_get_unchecked_e6325ad374eff861: function(arg0, arg1) {
            const ret = getObject(arg0)[arg1 >>> 0];
            return addHeapObject(ret);
        },
        __wbg_get_with_ref_key_fc601247060b7204: function(arg0, arg1) {
            const ret = getObject(arg0)[getObject(arg1)];
            return addHeapObject(ret);
        },
        __wbg_hasCollatorFor_8ceea5c55ee7ba57: function(arg0, arg1) {
            const ret = hasCollatorFor(getStringFromWasm0(arg0, arg1));
            return ret;
        },
        __wbg_hasComputedStyles_d31d3936fd50cb7c: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = hasComputedStyles(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return ret;
        }, arguments); },
        __wbg_hasScripting_a584d489dd787dbd: function() { return handleError(function (arg0) {
            const ret = hasScripting(getObject(arg0));
            return ret;
        }, arguments); },
        __wbg_has_5fdbaf2c7741503a: function(arg0, arg1) {
            const ret = getObject(arg0).has(getObject(arg1));
            return ret;
        },
        __wbg_has_9b9a7a87a842ea13: function(arg0, arg1) {
            const ret = getObject(arg0).has(getObject(arg1));
            return ret;
        },
        __wbg_inheritedBy_be7974fd6a04da5f: function() { return handleError(function (arg0) {
            const ret = inheritedBy(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_instanceof_ArrayBuffer_12cdaa4161423e6b: function(arg0) {
            let result;
            try {
                result = getObject(arg0) instanceof ArrayBuffer;
            } catch (_) {
                result = false;
            }
            const ret = result;
            return ret;
        },
        __wbg_instanceof_Uint8Array_d7aeb0dcb3108fea: function(arg0) {
            let result;
            try {
                result = getObject(arg0) instanceof Uint8Array;
            } catch (_) {
                result = false;
            }
            const ret = result;
            return ret;
        },
        __wbg_isArray_bcf1376d0d732d08: function(arg0) {
            const ret = Array.isArray(getObject(arg0));
            return ret;
        },
        __wbg_isInHtmlDocument_18cb7bbf322d8a4c: function() { return handleError(function (arg0) {
            const ret = isInHtmlDocument(getObject(arg0));
            return isLikeNone(ret) ? 0xFFFFFF : ret ? 1 : 0;
        }, arguments); },
        __wbg_isInQuirksMode_07649a4be38e8992: function() { return handleError(function (arg0) {
            const ret = isInQuirksMode(getObject(arg0));
            return ret;
        }, arguments); },
        __wbg_isLive_b38b1d6bb5f86026: function() { return handleError(function (arg0) {
            const ret = isLive(getObject(arg0));
            return ret;
        }, arguments); },
        __wbg_isSafeInteger_1a35ba4d31e71d38: function(arg0) {
            const ret = Number.isSafeInteger(getObject(arg0));
            return ret;
        },
        __wbg_length_186163212ffe79c3: function(arg0) {
            const ret = getObject(arg0).length;
            return ret;
        },
        __wbg_length_b03a0fabb109b1e9: function(arg0) {
            const ret = getObject(arg0).length;
            return ret;
        },
        __wbg_length_e83e819f48c774e4: function(arg0) {
            const ret = getObject(arg0).length;
            return ret;
        },
        __wbg_lexicalOf_94e3b34affb25811: function() { return handleError(function (arg0) {
            const ret = lexicalOf(getObject(arg0));
            return isLikeNone(ret) ? 0 : addHeapObject(ret);
        }, arguments); },
        __wbg_linkPlainNodes_6edae8c2e3d21069: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = linkPlainNodes(getStringFromWasm0(arg0, arg1), arg2 !== 0);
            return addHeapObject(ret);
        }, arguments); },
        __wbg_makeCollator_a48a803baf93cbbf: function() { return handleError(function (arg0, arg1, arg2, arg3, arg4, arg5, arg6) {
            const ret = makeCollator(arg0 === 0 ? undefined : getStringFromWasm0(arg0, arg1), getStringFromWasm0(arg2, arg3), arg4 !== 0, arg5 !== 0, arg6 !== 0);
            return isLikeNone(ret) ? 0 : addHeapObject(ret);
        }, arguments); },
        __wbg_namespaceNode_502e9bde4420709b: function(arg0, arg1) {
            const ret = namespaceNode(getObject(arg0), getObject(arg1));
            return addHeapObject(ret);
        },
        __wbg_new_0b73bedce7abea12: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = new TextDecoder(getStringFromWasm0(arg0, arg1), getObject(arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_new_13de428334042d26: function(arg0) {
            const ret = new Uint8Array(getObject(arg0));
            return addHeapObject(ret);
        },
        __wbg_new_37eb45aaf5eeb820: function() {
            const ret = new Array();
            return addHeapObject(ret);
        },
        __wbg_new_60c915f83d154c34: function() {
            const ret = new Names();
            return addHeapObject(ret);
        },
        __wbg_new_7075786089b89c5e: function() {
            const ret = new Map();
            return addHeapObject(ret);
        },
        __wbg_new_9b2de2cded981647: function(arg0) {
            const ret = new Gatherer(getObject(arg0));
            return addHeapObject(ret);
        },
        __wbg_new_a692e47dbb11f68c: function(arg0, arg1, arg2) {
            const ret = new Traversal(getObject(arg0), getObject(arg1), arg2 !== 0);
            return addHeapObject(ret);
        },
        __wbg_new_cd4348290afae586: function() {
            const ret = new Object();
            return addHeapObject(ret);
        },
        __wbg_nextBatch_743728c3b1588557: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = getObject(arg1).nextBatch(arg2 >>> 0);
            const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_nodes_c05871273ecc9bce: function(arg0) {
            const ret = getObject(arg0).nodes;
            return addHeapObject(ret);
        },
        __wbg_normalize_2d352f86793b4b5f: function(arg0, arg1, arg2) {
            const ret = getObject(arg0).normalize(getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        },
        __wbg_of_027eb15371aac932: function(arg0) {
            const ret = Array.of(getObject(arg0));
            return addHeapObject(ret);
        },
        __wbg_parentOf_ea7b95c20fc47491: function() { return handleError(function (arg0) {
            const ret = parentOf(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_partsOf_355d15705bcfa4d6: function(arg0, arg1) {
            const ret = getObject(arg0).partsOf(arg1 >>> 0);
            return addHeapObject(ret);
        },
        __wbg_plainBytes_f7f227345f588cba: function() { return handleError(function (arg0) {
            const ret = plainBytes(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_plainFormsOf_576ef981ff0f87fd: function() { return handleError(function (arg0) {
            const ret = plainFormsOf(getObject(arg0));
            return isLikeNone(ret) ? 0 : addHeapObject(ret);
        }, arguments); },
        __wbg_property_fcea338fd4280fa2: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = property(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
            Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), getObject(arg2));
        },
        __wbg_push_c9f4893fc209f768: function(arg0, arg1) {
            const ret = getObject(arg0).push(getObject(arg1));
            return ret;
        },
        __wbg_recordOf_04433b400379d3da: function() { return handleError(function (arg0, arg1) {
            const ret = recordOf(getObject(arg1));
            var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            var len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_representatives_e13f815d1d67cf57: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = representatives(getObject(arg1), getObject(arg2));
            const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_savedState_bdb5e77a9fdd3fe9: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = savedState(getObject(arg0), getStringFromWasm0(arg1, arg2));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_set_2793479888329cb6: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = Reflect.set(getObject(arg0), getObject(arg1), getObject(arg2));
            return ret;
        }, arguments); },
        __wbg_set_8282f7e0d2d01336: function(arg0, arg1, arg2) {
            const ret = getObject(arg0).set(getObject(arg1), getObject(arg2));
            return addHeapObject(ret);
        },
        __wbg_set_d2d33b52458e984a: function(arg0, arg1, arg2) {
            getObject(arg0)[arg1 >>> 0] = takeObject(arg2);
        },
        __wbg_size_9729f8eed378bf8e: function(arg0) {
            const ret = getObject(arg0).size;
            return ret;
        },
        __wbg_sortOf_77449fe5934c5f1c: function() { return handleError(function (arg0) {
            const ret = sortOf(getObject(arg0));
            return ret;
        }, arguments); },
        __wbg_static_accessor_COPIES_57138ae49af8473d: function() {
            const ret = copies;
            return addHeapObject(ret);
        },
        __wbg_surroundings_d9a1a3c742e0023c: function() { return handleError(function (arg0, arg1, arg2, arg3) {
            const ret = surroundings(getObject(arg0), arg1 !== 0, getStringFromWasm0(arg2, arg3));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_tagOf_02164f4279d270fb: function() { return handleError(function (arg0, arg1) {
            const ret = tagOf(getObject(arg1));
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_textOf_ec154214a5d46913: function() { return handleError(function (arg0) {
            const ret = textOf(getObject(arg0));
            return addHeapObject(ret);
        }, arguments); },
        __wbg_toLowerCase_c0c7c927b41fa95c: function(arg0) {
            const ret = getObject(arg0).toLowerCase();
            return addHeapObject(ret);
        },
        __wbg_typeOf_217b0a242f1e2343: function() { return handleError(function (arg0) {
            const ret = typeOf(getObject(arg0));
            return ret;
        }, arguments); },
        __wbg_unfoldedSize_7ba25ca44801a10e: function() { return handleError(function (arg0, arg1) {
            const ret = unfoldedSize(getObject(arg0), arg1);
            return ret;
        }, arguments); },
        __wbg_values_63f43c27e2c78783: function(arg0) {
            const ret = getObject(arg0).values;
            return addHeapObject(ret);
        },
        __wbindgen_generic_0000000000000001: function(arg0) {
            // Cast intrinsic for `F64 -> Externref`.
            const ret = arg0;
            return addHeapObject(ret);
        },
        __wbindgen_generic_0000000000000002: function(arg0, arg1) {
            // Cast intrinsic for `Ref(String) -> Externref`.
            const ret = getStringFromWasm0(arg0, arg1);
            return addHeapObject(ret);
        },
        __wbindgen_object_clone_ref: function(arg0) {
            const ret = getObject(arg0);
            return addHeapObject(ret);
        },
        __wbindgen_object_drop_ref: function(arg0) {
            takeObject(arg0);
        },
    };
    return {
        __proto__: null,
        "./domeq_bg.js": import0,
    };
}

function addHeapObject(obj) {
    if (heap_next === heap.length) heap.push(heap.length + 1);
    const idx = heap_next;
    heap_next = heap[idx];

    heap[idx] = obj;
    return idx;
}

function addBorrowedObject(obj) {
    if (stack_pointer == 1) throw new Error('out of js stack');
    heap[--stack_pointer] = obj;
    return stack_pointer;
}

function debugString(val) {
    switch (typeof val) {
        // primitive types
        case 'number':
        case 'boolean':
        case 'undefined':
        return `${val}`;
        case 'string':
        return JSON.stringify(val);
        case 'bigint':
        return `${val}n`;
        case 'symbol':
        return val.description !== undefined
            ? `Symbol(${val.description})`
            : 'Symbol';
        case 'function':
        return typeof val.name === 'string' && val.name !== ''
            ? `Function(${val.name})`
            : 'Function';
        case 'object': {
            if (val === null) {
                return 'null';
            }
            // objects
            if (Array.isArray(val)) {
                return '[' + Array.from(val, debugString).join(', ') + ']';
            }
            // errors
            if (val instanceof Error) {
                return `${val.name}: ${val.message}\n${val.stack}`;
            }

            const toStringOutput = toString.call(val);
            // Test for built-in
            const className = /\[object ([^\]]+)\]/.exec(toStringOutput)?.[1];

            // Failed to match the standard '[object ClassName]'
            if (className === undefined) {
                return toStringOutput;
            }
            if (className === 'Object') {
                // we're a user defined class or Object
                // JSON.stringify avoids problems with cycles, and is generally much
                // easier than looping through ownProperties of `val`.
                try {
                    return 'Object(' + JSON.stringify(val) + ')';
                } catch (_) {
                    return 'Object';
                }
            }
            // TODO we could test for more things here, like `Set`s and `Map`s.
            return className;
        }
        // Per MDN: 'This list of values is exhaustive.'
        // https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Operators/typeof#description
    }
}

function dropObject(idx) {
    if (idx < 1028) return;
    heap[idx] = heap_next;
    heap_next = idx;
}

function getArrayI32FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getInt32ArrayMemory0().subarray(ptr / 4, ptr / 4 + len);
}

function getArrayU16FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint16ArrayMemory0().subarray(ptr / 2, ptr / 2 + len);
}

function getArrayU32FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint32ArrayMemory0().subarray(ptr / 4, ptr / 4 + len);
}

function getArrayU8FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
}

let cachedDataViewMemory0 = null;
function getDataViewMemory0() {
    if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || (cachedDataViewMemory0.buffer.detached === undefined && cachedDataViewMemory0.buffer !== wasm.memory.buffer)) {
        cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
    }
    return cachedDataViewMemory0;
}

let cachedInt32ArrayMemory0 = null;
function getInt32ArrayMemory0() {
    if (cachedInt32ArrayMemory0 === null || cachedInt32ArrayMemory0.byteLength === 0) {
        cachedInt32ArrayMemory0 = new Int32Array(wasm.memory.buffer);
    }
    return cachedInt32ArrayMemory0;
}

function getStringFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}

let cachedUint16ArrayMemory0 = null;
function getUint16ArrayMemory0() {
    if (cachedUint16ArrayMemory0 === null || cachedUint16ArrayMemory0.byteLength === 0) {
        cachedUint16ArrayMemory0 = new Uint16Array(wasm.memory.buffer);
    }
    return cachedUint16ArrayMemory0;
}

let cachedUint32ArrayMemory0 = null;
function getUint32ArrayMemory0() {
    if (cachedUint32ArrayMemory0 === null || cachedUint32ArrayMemory0.byteLength === 0) {
        cachedUint32ArrayMemory0 = new Uint32Array(wasm.memory.buffer);
    }
    return cachedUint32ArrayMemory0;
}

let cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
}

function getObject(idx) { return heap[idx]; }

function handleError(f, args) {
    try {
        return f.apply(this, args);
    } catch (e) {
        wasm.__wbindgen_exn_store(addHeapObject(e));
    }
}

let heap = new Array(1024).fill(undefined);
heap.push(undefined, null, true, false);

let heap_next = heap.length;

function isLikeNone(x) {
    return x === undefined || x === null;
}

function passArray32ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 4, 4) >>> 0;
    getUint32ArrayMemory0().set(arg, ptr / 4);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
}

function passArray8ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 1, 1) >>> 0;
    getUint8ArrayMemory0().set(arg, ptr / 1);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
}

function passStringToWasm0(arg, malloc, realloc) {
    if (realloc === undefined) {
        const buf = cachedTextEncoder.encode(arg);
        const ptr = malloc(buf.length, 1) >>> 0;
        getUint8ArrayMemory0().subarray(ptr, ptr + buf.length).set(buf);
        WASM_VECTOR_LEN = buf.length;
        return ptr;
    }

    let len = arg.length;
    let ptr = malloc(len, 1) >>> 0;

    const mem = getUint8ArrayMemory0();

    let offset = 0;

    for (; offset < len; offset++) {
        const code = arg.charCodeAt(offset);
        if (code > 0x7F) break;
        mem[ptr + offset] = code;
    }
    if (offset !== len) {
        if (offset !== 0) {
            arg = arg.slice(offset);
        }
        ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
        const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
        const ret = cachedTextEncoder.encodeInto(arg, view);

        offset += ret.written;
        ptr = realloc(ptr, len, offset, 1) >>> 0;
    }

    WASM_VECTOR_LEN = offset;
    return ptr;
}

let stack_pointer = 1024;

function takeObject(idx) {
    const ret = getObject(idx);
    dropObject(idx);
    return ret;
}

let cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
cachedTextDecoder.decode();
const MAX_SAFARI_DECODE_BYTES = 2146435072;
let numBytesDecoded = 0;
function decodeText(bytes) {
    numBytesDecoded += bytes.length;
    if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
        cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
        cachedTextDecoder.decode();
        numBytesDecoded = bytes.length;
    }
    return cachedTextDecoder.decode(bytes);
}

const cachedTextEncoder = new TextEncoder();

if (!('encodeInto' in cachedTextEncoder)) {
    cachedTextEncoder.encodeInto = function (arg, view) {
        const buf = cachedTextEncoder.encode(arg);
        view.set(buf);
        return {
            read: arg.length,
            written: buf.length
        };
    };
}

let WASM_VECTOR_LEN = 0;

let wasmModule, wasmInstance, wasm;
function __wbg_finalize_init(instance, module) {
    wasmInstance = instance;
    wasm = instance.exports;
    wasmModule = module;
    cachedDataViewMemory0 = null;
    cachedInt32ArrayMemory0 = null;
    cachedUint16ArrayMemory0 = null;
    cachedUint32ArrayMemory0 = null;
    cachedUint8ArrayMemory0 = null;
    return wasm;
}

async function __wbg_load(module, imports) {
    if (typeof Response === 'function' && module instanceof Response) {
        if (!module.ok) {
            throw new Error(`failed to fetch Wasm: ${module.status} ${module.statusText} fetching '${module.url}'`);
        }

        if (typeof WebAssembly.instantiateStreaming === 'function') {
            try {
                return await WebAssembly.instantiateStreaming(module, imports);
            } catch (e) {
                const validResponse = expectedResponseType(module.type);

                if (validResponse && module.headers.get('Content-Type') !== 'application/wasm') {
                    console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n", e);

                } else { throw e; }
            }
        }

        const bytes = await module.arrayBuffer();
        return await WebAssembly.instantiate(bytes, imports);
    } else {
        const instance = await WebAssembly.instantiate(module, imports);

        if (instance instanceof WebAssembly.Instance) {
            return { instance, module };
        } else {
            return instance;
        }
    }

    function expectedResponseType(type) {
        switch (type) {
            case 'basic': case 'cors': case 'default': return true;
        }
        return false;
    }
}

function initSync(module) {
    if (wasm !== undefined) return wasm;


    if (module !== undefined) {
        if (Object.getPrototypeOf(module) === Object.prototype) {
            ({module} = module)
        } else {
            console.warn('using deprecated parameters for `initSync()`; pass a single object instead')
        }
    }

    const imports = __wbg_get_imports();
    if (!(module instanceof WebAssembly.Module)) {
        module = new WebAssembly.Module(module);
    }
    const instance = new WebAssembly.Instance(module, imports);
    return __wbg_finalize_init(instance, module);
}

let __wbg_init_promise;
async function __wbg_init(module_or_path) {
    if (wasm !== undefined) return wasm;
    if (__wbg_init_promise === undefined) {
        __wbg_init_promise = __wbg_init_once(module_or_path);
        __wbg_init_promise.catch(() => { __wbg_init_promise = undefined; });
    }
    return __wbg_init_promise;
}

async function __wbg_init_once(module_or_path) {

    if (module_or_path !== undefined) {
        if (Object.getPrototypeOf(module_or_path) === Object.prototype) {
            ({module_or_path} = module_or_path)
        } else {
            console.warn('using deprecated parameters for the initialization function; pass a single object instead')
        }
    }


    const imports = __wbg_get_imports();

    if (typeof module_or_path === 'string' || (typeof Request === 'function' && module_or_path instanceof Request) || (typeof URL === 'function' && module_or_path instanceof URL)) {
        module_or_path = fetch(module_or_path);
    }

    const { instance, module } = await __wbg_load(await module_or_path, imports);

    return __wbg_finalize_init(instance, module);
}

export { initSync, __wbg_init as default };
