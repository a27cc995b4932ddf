//! Reads a call's arguments, whose types the package has checked, and starts its search.

use crate::js::ByteStrings;
use rscas_core::format::Entry;
use rscas_core::internal::{any_of_parsed, parse_bound};
use rscas_core::search::{Goal, Search};
use rscas_core::{Bound, Buckets, Cell, Condition, ListQuery, Order, Query, Result, Sort, Value};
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
    #[wasm_bindgen(method, getter)]
    fn cursor(this: &Question) -> Option<String>;
    #[wasm_bindgen(method, getter = byPath)]
    fn by_path(this: &Question) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn by(this: &Question) -> String;
    #[wasm_bindgen(method, getter)]
    fn show(this: &Question) -> Option<Vec<JsValue>>;
    #[wasm_bindgen(method, getter)]
    fn conditions(this: &Question) -> Option<Vec<JsValue>>;
    #[wasm_bindgen(method, getter)]
    fn sum(this: &Question) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn filter(this: &Question) -> Option<Question>;

    /// One condition on a column.
    type Term;
    #[wasm_bindgen(method, getter)]
    fn column(this: &Term) -> String;
    #[wasm_bindgen(method, getter)]
    fn operator(this: &Term) -> String;
    #[wasm_bindgen(method, getter)]
    fn operands(this: &Term) -> Vec<JsValue>;
    /// The bytes of those operands that are text.
    #[wasm_bindgen(method, getter)]
    fn texts(this: &Term) -> ByteStrings;

    #[wasm_bindgen(js_name = parseFloat)]
    fn parse_float(text: &str) -> f64;
}

impl Question {
    pub(crate) fn start(&self, entry: &Entry) -> Result<Search> {
        let goal = match self.goal().as_str() {
            "list" => return Search::list(entry, entry.value_range(), &self.list_query()),
            "page" => Goal::Page,
            "sum" => Goal::Sum,
            "groups" => Goal::Groups(self.by()),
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
        for term in self.conditions().unwrap_or_default() {
            let term: Term = term.unchecked_into();
            query = query.filter(term.column(), term.condition());
        }
        for name in self.show().unwrap_or_default().iter().filter_map(JsValue::as_string) {
            query = if name == "all" { query.show_all() } else { query.show(name) };
        }
        let sort = |by_path| if by_path { Sort::Path } else { Sort::Value };
        query = with(query, self.by_path().map(sort), Query::sort);
        query = with(query, self.cursor(), Query::after);
        query = with(query, self.descending().map(order), Query::order);
        query = with(query, self.limit().map(|limit| limit as u64), Query::limit);
        with(query, self.max_bytes().map(|bytes| bytes as u64), Query::max_bytes)
    }

    fn list_query(&self) -> ListQuery {
        let mut query = ListQuery::new(self.folder()).prefix(self.prefix());
        query = with(query, self.filter().map(|filter| filter.query()), ListQuery::filter);
        query = with(query, self.sum(), ListQuery::sum);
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

impl Term {
    fn condition(&self) -> Condition {
        let (texts, mut cells) = (self.texts(), Vec::new());
        for (operand, position) in self.operands().into_iter().zip(0..) {
            // Of a cell that is no text, only the bound counts.
            let cell = texts.get(position).map_or(Cell::Value(Value::Int(0)), Cell::Text);
            cells.push((cell, bound(operand)));
        }
        match (self.operator().as_str(), &mut cells[..]) {
            ("contains", [(Cell::Text(text), _)]) => Condition::contains(text),
            ("startsWith", [(Cell::Text(text), _)]) => Condition::starts_with(text),
            ("min", [(_, Some(bound))]) => Condition::min(bound.clone()),
            ("max", [(_, Some(bound))]) => Condition::max(bound.clone()),
            _ => any_of_parsed(cells),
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
    let text = given.as_string().map(|text| parse_bound(&text, |text| Some(parse_float(text))));
    text.or_else(|| given.as_f64().map(Bound::from))
        .or_else(|| i64::try_from(given).ok().map(Bound::from))
}
