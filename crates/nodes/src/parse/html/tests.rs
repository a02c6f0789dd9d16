//! Our tokenizer against html5ever's, on seeded random sequences of the pieces that its states tell apart.

use std::cell::RefCell;

use html5ever::{
    TokenizerResult,
    tokenizer::{self as theirs, BufferQueue, TagKind, Token, TokenSink, TokenSinkResult, states::RawKind},
    tree_builder::{TreeBuilder, TreeBuilderOpts, TreeSink},
};

use super::{
    sink::Sink,
    tokenizer::{Mode, Tokenizer},
};
use crate::{
    dom::Markup,
    dom::{Context, Event, Source, Step},
};

/// Separated by `|`.
const SYNTAX: &str = "<|<|</|>|>|/>|/|=|=|\"|'| | |\n|\t|\x0C|\0|-|--|!|?|a|B|é|😀|1|;|#|x|<a |<a b=|<a b=\"|</a|<!|<!--|-->|--!>|\
    <?|<![CDATA[|]|]]>|<!DOCTYPE|<!doctype html| PUBLIC| system|&|&amp|&amp;|&not|&notin;|&NotEqualTilde;|&#|&#x|&#65|\
    &#x80;|&#x81|&#0;|&#13;|&#xD800;|&#x110000;|&#99999999999;|<script>|<script|</script>|</SCRIPT|<title>|</title>|\
    <style>|</style |<plaintext>";

const TAGS: &str = "<div>|<div>|</div>|<p>|<p>|</p>|<ul>|</ul>|<li>|</li>|<dl>|<dd>|<dt>|<address>|<section>|</section>|\
    <pre>|<h1>|</h1>|<hr>|<b>|</b>|<a>|</a>|<span>|</span>|<button>|</button>|<select>|</select>|<option>|<table>|\
    </table>|<tr>|<td>|<caption>|<colgroup>|<template>|</template>|<form>|</form>|<object>|</object>|<svg>|</svg>|\
    <foreignObject>|<math>|<mi>|<Custom-Element data-long-name=1>|\
    </custom-element>|<another-element>|</body>|<frameset>|x| ";

fn soups(pieces: &str, count: usize, longest: usize) -> impl Iterator<Item = String> {
    let (pieces, mut state) = (pieces.split('|').collect::<Vec<_>>(), 1u64);
    let mut below = move |limit: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % limit
    };
    (0..count).map(move |_| (0..=below(longest)).map(|_| pieces[below(pieces.len())]).collect())
}

/// Keeps tokens, with text joined, and switches modes as the tree builder would.
struct Recorder {
    tokens: RefCell<Vec<Token>>,
    is_foreign: bool,
}

impl TokenSink for Recorder {
    type Handle = ();

    fn process_token(&self, token: Token, _: u64) -> TokenSinkResult<()> {
        let result = match &token {
            Token::TagToken(tag) if tag.kind == TagKind::StartTag => match &*tag.name {
                "script" => TokenSinkResult::RawData(RawKind::ScriptData),
                "title" => TokenSinkResult::RawData(RawKind::Rcdata),
                "style" => TokenSinkResult::RawData(RawKind::Rawtext),
                "plaintext" => TokenSinkResult::Plaintext,
                _ => TokenSinkResult::Continue,
            },
            _ => TokenSinkResult::Continue,
        };
        let mut tokens = self.tokens.borrow_mut();
        match (tokens.last_mut(), token) {
            (_, Token::ParseError(_)) => {}
            (_, Token::CharacterTokens(text)) if text.is_empty() => {}
            (Some(Token::CharacterTokens(before)), Token::CharacterTokens(text)) => before.push_tendril(&text),
            (_, Token::TagToken(tag)) => {
                tokens.push(Token::TagToken(theirs::Tag { had_duplicate_attributes: false, ..tag }));
            }
            (_, token) => tokens.push(token),
        }
        result
    }

    fn adjusted_current_node_present_but_not_in_html_namespace(&self) -> bool {
        self.is_foreign
    }
}

fn run_theirs<S: TokenSink>(text: &str, sink: S) -> S {
    let (tokenizer, input) = (theirs::Tokenizer::new(sink, Default::default()), BufferQueue::default());
    input.push_back(text.into());
    while !matches!(tokenizer.feed(&input), TokenizerResult::Done) {}
    tokenizer.end();
    tokenizer.sink
}

fn run_ours(text: &str, recorder: Recorder) -> Recorder {
    let mut tokenizer = Tokenizer::new(text, &|name, _| Some(name.into()));
    while recorder.tokens.borrow().last() != Some(&Token::EOFToken) {
        match tokenizer.next(|| recorder.is_foreign).map(|token| recorder.process_token(token, 1)) {
            Some(TokenSinkResult::RawData(kind)) => tokenizer.mode = Mode::Raw(kind),
            Some(TokenSinkResult::Plaintext) => tokenizer.mode = Mode::Plaintext,
            _ => {}
        }
    }
    recorder
}

#[test]
fn tokens_are_those_of_html5ever() {
    for (index, text) in soups(SYNTAX, 60_000, 16).enumerate() {
        let recorder = || Recorder { tokens: RefCell::default(), is_foreign: index % 2 == 0 };
        assert_eq!(run_ours(&text, recorder()).tokens, run_theirs(&text, recorder()).tokens, "{text:?}");
    }
}

fn outline<'a>(mut reader: impl Source<'a>) -> Vec<Option<String>> {
    let mut event = Event::default();
    std::iter::from_fn(|| match reader.read(&mut event).unwrap() {
        Step::Node => {
            let attributes: Vec<_> = event.attributes.iter().map(|it| (it.name.node_name, &it.value)).collect();
            Some(Some(format!("{:?} {:?} {attributes:?}", event.name.parts, event.value)))
        }
        Step::Close => Some(None),
        Step::Done => None,
    })
    .collect()
}

/// Aliases for names and substitute scope boundaries must change nothing.
#[test]
fn trees_are_those_of_html5ever() {
    for text in soups(TAGS, 10_000, 24).map(|soup| format!("<body>{soup}")) {
        let (markup, cx) = (Markup::html(&text).unwrap(), &Context::new());
        let options = TreeBuilderOpts { scripting_enabled: false, ..Default::default() };
        let tree = run_theirs(&text, TreeBuilder::new(Sink::new(cx), options)).sink.finish();
        let expected = outline(super::TreeReader::new(tree, &markup));
        assert_eq!(
            outline(super::parse(cx, &markup, markup.options().shape, markup.options().context.as_deref()).unwrap()),
            expected,
            "{text:?}"
        );
    }
}
