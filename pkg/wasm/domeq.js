/* @ts-self-types="./domeq.d.ts" */
import { hasCollatorFor, makeCollator, representatives } from './snippets/domeq-cec24ae371367bf7/src/host/collator.js';
import { describe } from './snippets/domeq-cec24ae371367bf7/src/js/api/subject.js';
import { lexicalOf, tagOf } from './snippets/domeq-cec24ae371367bf7/src/js/api/values.js';
import { copies } from './snippets/domeq-cec24ae371367bf7/src/js/api/xpath.js';
import { isInHtmlDocument, linkPlainNodes, property } from './snippets/domeq-cec24ae371367bf7/src/js/dom.js';
import { Gatherer } from './snippets/domeq-cec24ae371367bf7/src/js/live/gatherer.js';
import { childrenOf, plainFormsOf, recordOf } from './snippets/domeq-cec24ae371367bf7/src/js/plain/record.js';
import { encodeInto } from './snippets/domeq-cec24ae371367bf7/src/js/strings.js';
import * as import1 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"
import * as import2 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"
import * as import3 from "./snippets/domeq-cec24ae371367bf7/src/js/api/xpath.js"
import * as import4 from "./snippets/domeq-cec24ae371367bf7/src/js/api/values.js"
import * as import5 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"
import * as import6 from "./snippets/domeq-cec24ae371367bf7/src/js/api/subject.js"
import * as import7 from "./snippets/domeq-cec24ae371367bf7/src/js/strings.js"
import * as import8 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"
import * as import9 from "./snippets/domeq-cec24ae371367bf7/src/js/plain/unfolded.js"
import * as import10 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"
import * as import11 from "./snippets/domeq-cec24ae371367bf7/src/js/dom.js"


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
     * Of a document or a fragment: the encoding of the bytes that its tree was read from, in small letters.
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
export const Placing = Object.freeze({
    Before: 0, "0": "Before",
    After: 1, "1": "After",
    Replacing: 2, "2": "Replacing",
});

/**
 * A node that another leads to.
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
    const ret = wasm.checkAtomic(value);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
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
    const ret = wasm.compare(operands, operator, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
}

/**
 * @param {any} a
 * @param {any} b
 * @param {any} options
 * @param {any} limits
 * @returns {boolean}
 */
export function deepEqual(a, b, options, limits) {
    const ret = wasm.deepEqual(a, b, options, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] !== 0;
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
    const ret = wasm.diff(expected, actual, options, limits, is_search);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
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
    const ret = wasm.evaluate(xpath, namespaces, names, values, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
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
    const ret = wasm.isEqualNode(a, b, is_whatwg, normalize, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] !== 0;
}

/**
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
export function isSameNode(a, b) {
    const ret = wasm.isSameNode(a, b);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] !== 0;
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
    let ptr0, len0, ptr1, len1;
    try {
        ptr0 = passStringToWasm0(indent, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = isLikeNone(encoding) ? 0 : passStringToWasm0(encoding, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len1 = WASM_VECTOR_LEN;
    } catch (e) {
        if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
        if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 1, 1); }
        throw e;
    }
    const ret = wasm.save(input, ptr0, len0, isLikeNone(is_html) ? 0xFFFFFF : is_html ? 1 : 0, limits, ptr1, len1);
    if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
    }
    var v3 = getArrayU8FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
    return v3;
}

/**
 * @param {string} report
 * @param {boolean} is_coloured
 * @param {number} most
 * @returns {string}
 */
export function showReport(report, is_coloured, most) {
    let deferred4_0;
    let deferred4_1;
    try {
        const val2 = +is_coloured;
        const val3 = +most;
        const ptr0 = passStringToWasm0(report, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.showReport(ptr0, len0, val2, val3);
        deferred4_0 = ret[0];
        deferred4_1 = ret[1];
        return getStringFromWasm0(ret[0], ret[1]);
    } finally {
        wasm.__wbindgen_free(deferred4_0, deferred4_1, 1);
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
    const ptr0 = passStringToWasm0(indent, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.toMarkup(input, ptr0, len0, isLikeNone(is_html) ? 0xFFFFFF : is_html ? 1 : 0, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
}

/**
 * @param {any} input
 * @param {any} limits
 * @returns {any}
 */
export function toPlain(input, limits) {
    const ret = wasm.toPlain(input, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
}

/**
 * @param {any} input
 * @param {any} limits
 * @returns {number}
 */
export function toTree(input, limits) {
    const ret = wasm.toTree(input, limits);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] >>> 0;
}

/**
 * An undefined namespace makes `name` a qualified name.
 * @param {number} id
 * @param {any} namespace
 * @param {any} name
 * @returns {number | undefined}
 */
export function treeAttribute(id, namespace, name) {
    const ret = wasm.treeAttribute(id, namespace, name);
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
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] >>> 0;
}

/**
 * @param {any} id_of
 * @param {any} node_at
 */
export function treeConnect(id_of, node_at) {
    wasm.treeConnect(id_of, node_at);
}

/**
 * `more` is a namespace, an instruction's data or a public identifier.
 * @param {number} kin
 * @param {number} node_type
 * @param {any} first
 * @param {any} more
 * @param {any} system_id
 * @returns {number}
 */
export function treeCreate(kin, node_type, first, more, system_id) {
    const ret = wasm.treeCreate(kin, node_type, first, more, system_id);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] >>> 0;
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
    const ret = wasm.treeElementFrom(id, start, name);
    return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
}

/**
 * @param {number} id
 * @param {Field} field
 * @returns {any}
 */
export function treeField(id, field) {
    const ret = wasm.treeField(id, field);
    return ret;
}

/**
 * @param {any} kin
 * @param {any} input
 * @returns {number}
 */
export function treeImport(kin, input) {
    const ret = wasm.treeImport(kin, input);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] >>> 0;
}

/**
 * Gives the nodes that came from another tree.
 * @param {number} parent
 * @param {number} node
 * @param {Placing} placing
 * @param {number | null} [child]
 * @returns {Uint32Array}
 */
export function treeInsert(parent, node, placing, child) {
    const ret = wasm.treeInsert(parent, node, placing, isLikeNone(child) ? Number.MAX_SAFE_INTEGER : (child) >>> 0);
    if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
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
    const ret = wasm.treeNamedItem(id, name);
    return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
}

/**
 * @param {number} id
 * @param {number} attribute
 * @returns {number | undefined}
 */
export function treeNamesake(id, attribute) {
    const ret = wasm.treeNamesake(id, attribute);
    return ret === Number.MAX_SAFE_INTEGER ? undefined : ret;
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
        throw takeFromExternrefTable0(ret[0]);
    }
}

/**
 * @param {number} parent
 * @param {number} child
 */
export function treeRemoveChild(parent, child) {
    const ret = wasm.treeRemoveChild(parent, child);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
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
    const ret = wasm.treeSetAttribute(id, namespace, name, value);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return ret[0] !== 0;
}

/**
 * @param {number} id
 * @param {number} attribute
 * @returns {Uint32Array}
 */
export function treeSetAttributeNode(id, attribute) {
    const ret = wasm.treeSetAttributeNode(id, attribute);
    if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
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
    const ret = wasm.treeSetField(id, field, value);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
    }
}
function __wbg_get_imports() {
    const import0 = {
        __proto__: null,
        __wbg_Error_208446807d0d1e30: function(arg0, arg1) {
            const ret = Error(getStringFromWasm0(arg0, arg1));
            return ret;
        },
        __wbg_Number_f2b8d3bb78991272: function(arg0, arg1) {
            const ret = Number(getStringFromWasm0(arg0, arg1));
            return ret;
        },
        __wbg_Number_ff192a72a0dcdf6d: function(arg0) {
            const ret = Number(arg0);
            return ret;
        },
        __wbg_String_8564e559799eccda: function(arg0, arg1) {
            const ret = String(arg1);
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_boolean_get_4f1baf9a00be3c74: function(arg0) {
            const v = arg0;
            const ret = typeof(v) === 'boolean' ? v : undefined;
            return isLikeNone(ret) ? 0xFFFFFF : ret ? 1 : 0;
        },
        __wbg___wbindgen_debug_string_f249a2a76caa9a55: function(arg0, arg1) {
            const ret = debugString(arg1);
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_in_3f58a9d3b3a7eed2: function(arg0, arg1) {
            const ret = arg0 in arg1;
            return ret;
        },
        __wbg___wbindgen_is_falsy_d864b623500ae65d: function(arg0) {
            const ret = !arg0;
            return ret;
        },
        __wbg___wbindgen_is_function_741ff2bb612836f5: function(arg0) {
            const ret = typeof(arg0) === 'function';
            return ret;
        },
        __wbg___wbindgen_is_null_c22311b1cc228e3a: function(arg0) {
            const ret = arg0 === null;
            return ret;
        },
        __wbg___wbindgen_is_object_8b968c3ab8e96595: function(arg0) {
            const val = arg0;
            const ret = typeof(val) === 'object' && val !== null;
            return ret;
        },
        __wbg___wbindgen_is_string_fc456fee5d3317de: function(arg0) {
            const ret = typeof(arg0) === 'string';
            return ret;
        },
        __wbg___wbindgen_is_undefined_be5b34249ff1fc15: function(arg0) {
            const ret = arg0 === undefined;
            return ret;
        },
        __wbg___wbindgen_jsval_eq_38d7bfbe4cc84039: function(arg0, arg1) {
            const ret = arg0 === arg1;
            return ret;
        },
        __wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36: function(arg0, arg1) {
            const ret = arg0 == arg1;
            return ret;
        },
        __wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
            const obj = arg1;
            const ret = typeof(obj) === 'number' ? obj : undefined;
            getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
        },
        __wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
            const obj = arg1;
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
            const ret = arg0.add(arg1);
            return ret;
        },
        __wbg_call_fc92fee6137d452d: function() { return handleError(function (arg0, arg1, arg2, arg3) {
            const ret = arg0.call(arg1, arg2, arg3);
            return ret;
        }, arguments); },
        __wbg_childrenOf_9c1d0a8a67bc85bc: function(arg0) {
            const ret = childrenOf(arg0);
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_concat_3d00c6c70212d5c4: function(arg0, arg1) {
            const ret = arg0.concat(arg1);
            return ret;
        },
        __wbg_decode_66a3e38893c044b2: function() { return handleError(function (arg0, arg1, arg2, arg3, arg4) {
            const ret = arg1.decode(getArrayU8FromWasm0(arg2, arg3), arg4);
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        }, arguments); },
        __wbg_describe_0e125b10b1c9fac8: function(arg0, arg1) {
            const ret = describe(arg1);
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_encodeInto_facede85e69a1d73: function(arg0, arg1, arg2, arg3, arg4, arg5) {
            encodeInto(arg0, arg1 >>> 0, getArrayU8FromWasm0(arg2, arg3), getArrayU32FromWasm0(arg4, arg5));
        },
        __wbg_encoding_7751a5e9264d2a0c: function(arg0, arg1) {
            const ret = arg1.encoding;
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_extras_00ce8c479c642fd4: function(arg0, arg1) {
            const ret = arg0.extras(arg1);
            return ret;
        },
        __wbg_finishBatch_100272194489915e: function(arg0, arg1) {
            const ret = arg1.finishBatch();
            const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_firstChild_8ba00f6fe3423297: function(arg0) {
            const ret = arg0.firstChild;
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_fromCharCode_98bae18718397aff: function(arg0, arg1) {
            const ret = String.fromCharCode(...(getArrayU16FromWasm0(arg0, arg1)));
            return ret;
        },
        __wbg_from_eac91875c8a5ffa4: function(arg0) {
            const ret = Array.from(arg0);
            return ret;
        },
        __wbg_gather_1fad28683232b0c7: function(arg0, arg1) {
            const ret = arg0.gather(arg1);
            return ret;
        },
        __wbg_get_2080c49015e35254: function() { return handleError(function (arg0, arg1) {
            const ret = Reflect.get(arg0, arg1);
            return ret;
        }, arguments); },
        __wbg_get_57b93e4469e51558: function(arg0, arg1) {
            const ret = arg0.get(arg1);
            return ret;
        },
        __wbg_get_d7176cfb76d71114: function(arg0, arg1) {
            const ret = arg0[arg1 >>> 0];
            return ret;
        },
        __wbg_get_unchecked_e6325ad374eff861: function(arg0, arg1) {
            const ret = arg0[arg1 >>> 0];
            return ret;
        },
        __wbg_get_with_ref_key_fc601247060b7204: function(arg0, arg1) {
            const ret = arg0[arg1];
            return ret;
        },
        __wbg_hasCollatorFor_a4020cc2ba568089: function(arg0, arg1) {
            const ret = hasCollatorFor(getStringFromWasm0(arg0, arg1));
            return ret;
        },
        __wbg_has_5fdbaf2c7741503a: function(arg0, arg1) {
            const ret = arg0.has(arg1);
            return ret;
        },
        __wbg_has_9b9a7a87a842ea13: function(arg0, arg1) {
            const ret = arg0.has(arg1);
            return ret;
        },
        __wbg_holes_8e6322bdd30c37a2: function(arg0) {
            const ret = arg0.holes;
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_instanceof_ArrayBuffer_12cdaa4161423e6b: function(arg0) {
            let result;
            try {
                result = arg0 instanceof ArrayBuffer;
            } catch (_) {
                result = false;
            }
            const ret = result;
            return ret;
        },
        __wbg_instanceof_Uint8Array_d7aeb0dcb3108fea: function(arg0) {
            let result;
            try {
                result = arg0 instanceof Uint8Array;
            } catch (_) {
                result = false;
            }
            const ret = result;
            return ret;
        },
        __wbg_isArray_bcf1376d0d732d08: function(arg0) {
            const ret = Array.isArray(arg0);
            return ret;
        },
        __wbg_isHtml_412126f74cdad8c2: function(arg0) {
            const ret = arg0.isHtml;
            return ret;
        },
        __wbg_isInHtmlDocument_e892dacf45f2be82: function(arg0) {
            const ret = isInHtmlDocument(arg0);
            return isLikeNone(ret) ? 0xFFFFFF : ret ? 1 : 0;
        },
        __wbg_isSafeInteger_1a35ba4d31e71d38: function(arg0) {
            const ret = Number.isSafeInteger(arg0);
            return ret;
        },
        __wbg_join_0eb3fa0210561997: function(arg0, arg1, arg2) {
            const ret = arg0.join(getStringFromWasm0(arg1, arg2));
            return ret;
        },
        __wbg_length_186163212ffe79c3: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_length_b03a0fabb109b1e9: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_length_e83e819f48c774e4: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_lexicalOf_cb99fc24688de648: function(arg0) {
            const ret = lexicalOf(arg0);
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_linkPlainNodes_365a1dc7b877a4dd: function(arg0, arg1, arg2) {
            const ret = linkPlainNodes(getStringFromWasm0(arg0, arg1), arg2 !== 0);
            return ret;
        },
        __wbg_makeCollator_9b99b04a1959a860: function(arg0, arg1, arg2, arg3, arg4, arg5, arg6) {
            const ret = makeCollator(arg0 === 0 ? undefined : getStringFromWasm0(arg0, arg1), getStringFromWasm0(arg2, arg3), arg4 !== 0, arg5 !== 0, arg6 !== 0);
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_names_d6452ffc8e8d2c2c: function(arg0) {
            const ret = arg0.names;
            return ret;
        },
        __wbg_new_13de428334042d26: function(arg0) {
            const ret = new Uint8Array(arg0);
            return ret;
        },
        __wbg_new_37eb45aaf5eeb820: function() {
            const ret = new Array();
            return ret;
        },
        __wbg_new_7075786089b89c5e: function() {
            const ret = new Map();
            return ret;
        },
        __wbg_new_b410e7c22da82bdc: function(arg0, arg1) {
            const ret = new Gatherer(arg0 !== 0, arg1 !== 0);
            return ret;
        },
        __wbg_new_cd4348290afae586: function() {
            const ret = new Object();
            return ret;
        },
        __wbg_new_e7df3d56e5620a20: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = new TextDecoder(getStringFromWasm0(arg0, arg1), arg2);
            return ret;
        }, arguments); },
        __wbg_nextSibling_91136dc7a8ec9b09: function(arg0) {
            const ret = arg0.nextSibling;
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_nodeName_86fba089055ee899: function(arg0, arg1) {
            const ret = arg1.nodeName;
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_nodeValue_31dd9c06701588cb: function(arg0, arg1) {
            const ret = arg1.nodeValue;
            var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            var len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_normalize_2d352f86793b4b5f: function(arg0, arg1, arg2) {
            const ret = arg0.normalize(getStringFromWasm0(arg1, arg2));
            return ret;
        },
        __wbg_of_027eb15371aac932: function(arg0) {
            const ret = Array.of(arg0);
            return ret;
        },
        __wbg_options_246f8cf3d2ee67ea: function(arg0) {
            const ret = arg0.options;
            return ret;
        },
        __wbg_plainFormsOf_9ae10fb25972fa86: function(arg0) {
            const ret = plainFormsOf(arg0);
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_property_0b6500a166270412: function(arg0, arg1, arg2) {
            const ret = property(arg0, getStringFromWasm0(arg1, arg2));
            return ret;
        },
        __wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
            Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), arg2);
        },
        __wbg_push_c9f4893fc209f768: function(arg0, arg1) {
            const ret = arg0.push(arg1);
            return ret;
        },
        __wbg_recordOf_31cbbcbad431990f: function(arg0, arg1) {
            const ret = recordOf(arg1);
            var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            var len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_representatives_f1f52ee05f28c188: function(arg0, arg1, arg2) {
            const ret = representatives(arg1, arg2);
            const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_set_2793479888329cb6: function() { return handleError(function (arg0, arg1, arg2) {
            const ret = Reflect.set(arg0, arg1, arg2);
            return ret;
        }, arguments); },
        __wbg_set_8282f7e0d2d01336: function(arg0, arg1, arg2) {
            const ret = arg0.set(arg1, arg2);
            return ret;
        },
        __wbg_set_d2d33b52458e984a: function(arg0, arg1, arg2) {
            arg0[arg1 >>> 0] = arg2;
        },
        __wbg_size_9729f8eed378bf8e: function(arg0) {
            const ret = arg0.size;
            return ret;
        },
        __wbg_source_966c07f66da71d69: function(arg0) {
            const ret = arg0.source;
            return ret;
        },
        __wbg_static_accessor_COPIES_57138ae49af8473d: function() {
            const ret = copies;
            return ret;
        },
        __wbg_tagOf_3e0a6f6e6a5ec457: function(arg0, arg1) {
            const ret = tagOf(arg1);
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_values_63f43c27e2c78783: function(arg0) {
            const ret = arg0.values;
            return ret;
        },
        __wbindgen_generic_0000000000000001: function(arg0) {
            // Cast intrinsic for `F64 -> Externref`.
            const ret = arg0;
            return ret;
        },
        __wbindgen_generic_0000000000000002: function(arg0, arg1) {
            // Cast intrinsic for `Ref(String) -> Externref`.
            const ret = getStringFromWasm0(arg0, arg1);
            return ret;
        },
        __wbindgen_init_externref_table: function() {
            const table = wasm.__wbindgen_externrefs;
            table.set(0, undefined);
            table.set(1024, undefined);
            table.set(1025, null);
            table.set(1026, true);
            table.set(1027, false);
        },
    };
    return {
        __proto__: null,
        "./domeq_bg.js": import0,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import1,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import2,
        "./snippets/domeq-cec24ae371367bf7/src/js/api/xpath.js": import3,
        "./snippets/domeq-cec24ae371367bf7/src/js/api/values.js": import4,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import5,
        "./snippets/domeq-cec24ae371367bf7/src/js/api/subject.js": import6,
        "./snippets/domeq-cec24ae371367bf7/src/js/strings.js": import7,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import8,
        "./snippets/domeq-cec24ae371367bf7/src/js/plain/unfolded.js": import9,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import10,
        "./snippets/domeq-cec24ae371367bf7/src/js/dom.js": import11,
    };
}

function addToExternrefTable0(obj) {
    const idx = wasm.__externref_table_alloc();
    wasm.__wbindgen_externrefs.set(idx, obj);
    return idx;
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

function handleError(f, args) {
    try {
        return f.apply(this, args);
    } catch (e) {
        const idx = addToExternrefTable0(e);
        wasm.__wbindgen_exn_store(idx);
    }
}

function isLikeNone(x) {
    return x === undefined || x === null;
}

function passArray32ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 4, 4) >>> 0;
    getUint32ArrayMemory0().set(arg, ptr / 4);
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

function takeFromExternrefTable0(idx) {
    const value = wasm.__wbindgen_externrefs.get(idx);
    wasm.__externref_table_dealloc(idx);
    return value;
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
    cachedUint16ArrayMemory0 = null;
    cachedUint32ArrayMemory0 = null;
    cachedUint8ArrayMemory0 = null;
    wasm.__wbindgen_start();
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
