//! Reads a call's arguments, whose types the package has checked, and starts its search.

use crate::js::ByteStrings;
use rscas_core::format::Entry;
use rscas_core::search::{Goal, Search};
use rscas_core::{Bound, Buckets, ListQuery, Order, Query, Result};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The arguments of one call.
    pub type Question;
    #[wasm_bindgen(method, getter)]
    fn goal(this: &Question) -> String;
    #[wasm_bindgen(method, getter)]
    fn explain(this: &Question) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn include(this: &Question) -> ByteStrings;
    #[wasm_bindgen(method, getter)]
    fn exclude(this: &Question) -> ByteStrings;
    #[wasm_bindgen(method, getter)]
    fn words(this: &Question) -> Option<Vec<u8>>;
    #[wasm_bindgen(method, getter = ignoreCase)]
    fn ignore_case(this: &Question) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn min(this: &Question) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn max(this: &Question) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn descending(this: &Question) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn limit(this: &Question) -> Option<f64>;
    #[wasm_bindgen(method, getter = maxBytes)]
    fn max_bytes(this: &Question) -> Option<f64>;
    #[wasm_bindgen(method, getter)]
    fn buckets(this: &Question) -> f64;
    #[wasm_bindgen(method, getter)]
    fn edges(this: &Question) -> Option<Vec<JsValue>>;
    #[wasm_bindgen(method, getter)]
    fn folder(this: &Question) -> Vec<u8>;
    #[wasm_bindgen(method, getter)]
    fn prefix(this: &Question) -> Vec<u8>;
    #[wasm_bindgen(method, getter)]
    fn after(this: &Question) -> Option<Vec<u8>>;

    #[wasm_bindgen(js_name = parseFloat)]
    fn parse_float(text: &str) -> f64;
}

impl Question {
    pub(crate) fn start(&self, entry: &Entry) -> Result<Search> {
        let goal = match self.goal().as_str() {
            "list" => return Ok(Search::list(entry, &self.list_query())),
            "refs" => Goal::References,
            "count" => Goal::Count,
            "histogram" => Goal::Histogram(self.division()),
            "estimate" => Goal::Estimate(self.division()),
            _ => Goal::Rows,
        };
        let mut search = Search::new(entry, &self.query(), &goal)?;
        if self.explain() == Some(true) {
            search.explain();
        }
        Ok(search)
    }

    fn query(&self) -> Query {
        let each = |patterns: ByteStrings| (0..).map_while(move |position| patterns.get(position));
        let order = |descending| if descending { Order::Descending } else { Order::Ascending };
        let mut query = each(self.include()).fold(Query::default(), Query::or);
        query = each(self.exclude()).fold(query, Query::exclude);
        query = with(query, self.words(), Query::words);
        query = with(query, self.ignore_case(), Query::ignore_case);
        query = with(query, bound(self.min()), Query::min);
        query = with(query, bound(self.max()), Query::max);
        query = with(query, self.descending().map(order), Query::order);
        query = with(query, self.limit().map(|limit| limit as u64), Query::limit);
        with(query, self.max_bytes().map(|bytes| bytes as u64), Query::max_bytes)
    }

    fn list_query(&self) -> ListQuery {
        let mut query = ListQuery::new(self.folder()).prefix(self.prefix());
        query = with(query, self.after(), ListQuery::after);
        query = with(query, self.limit().map(|limit| limit as usize), ListQuery::limit);
        with(query, self.max_bytes().map(|bytes| bytes as u64), ListQuery::max_bytes)
    }

    fn division(&self) -> Buckets {
        match self.edges() {
            Some(edges) => Buckets::Edges(edges.into_iter().filter_map(bound).collect()),
            None => Buckets::Even(self.buckets() as u32),
        }
    }
}

fn with<Q, T>(query: Q, option: Option<T>, set: fn(Q, T) -> Q) -> Q {
    match option {
        Some(option) => set(query, option),
        None => query,
    }
}

fn bound(given: JsValue) -> Option<Bound> {
    let text =
        given.as_string().map(|text| Bound::parsed_with(&text, |text| Some(parse_float(text))));
    text.or_else(|| given.as_f64().map(Bound::from))
        .or_else(|| i64::try_from(given).ok().map(Bound::from))
}
