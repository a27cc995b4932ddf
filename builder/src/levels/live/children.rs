//! The children of a node in memory, by their discriminative byte, in one of four sizes.

/// No child is node 0, which is the root.
const NONE: u32 = 0;

pub(super) struct Few<const N: usize> {
    count: u8,
    bytes: [u8; N],
    nodes: [u32; N],
}

impl<const N: usize> Few<N> {
    fn new() -> Self {
        Self { count: 0, bytes: [0; N], nodes: [NONE; N] }
    }

    #[inline]
    fn get(&self, byte: u8) -> u32 {
        // An unused place holds no node, and comes after all that are used.
        self.bytes.iter().position(|&own| own == byte).map_or(NONE, |at| self.nodes[at])
    }

    fn push(&mut self, byte: u8, node: u32) {
        (self.bytes[usize::from(self.count)], self.nodes[usize::from(self.count)]) = (byte, node);
        self.count += 1;
    }
}

pub(super) struct Many {
    /// For each byte, one more than its place in `nodes`.
    places: [u8; 256],
    nodes: [u32; 48],
    count: u8,
}

pub(super) enum Children {
    Four(Few<4>),
    Sixteen(Box<Few<16>>),
    FortyEight(Box<Many>),
    Full(Box<[u32; 256]>),
}

impl Children {
    pub fn pair(first: (u8, u32), second: (u8, u32)) -> Self {
        Self::Four(Few {
            count: 2,
            bytes: [first.0, second.0, 0, 0],
            nodes: [first.1, second.1, NONE, NONE],
        })
    }

    #[inline]
    pub fn get(&self, byte: u8) -> Option<u32> {
        let node = match self {
            Self::Four(few) => few.get(byte),
            Self::Sixteen(few) => few.get(byte),
            Self::FortyEight(many) => many.places[usize::from(byte)]
                .checked_sub(1)
                .map_or(NONE, |at| many.nodes[usize::from(at)]),
            Self::Full(nodes) => nodes[usize::from(byte)],
        };
        (node != NONE).then_some(node)
    }

    /// Adds a child for a byte that has none, growing to the next size if need be.
    pub fn add(&mut self, byte: u8, node: u32) {
        let mut larger = match self {
            Self::Four(few) if few.count < 4 => return few.push(byte, node),
            Self::Sixteen(few) if few.count < 16 => return few.push(byte, node),
            Self::FortyEight(many) if many.count < 48 => {
                many.nodes[usize::from(many.count)] = node;
                many.count += 1;
                return many.places[usize::from(byte)] = many.count;
            }
            Self::Full(nodes) => return nodes[usize::from(byte)] = node,
            Self::Four(_) => Self::Sixteen(Box::new(Few::new())),
            Self::Sixteen(_) => {
                Self::FortyEight(Box::new(Many { places: [0; 256], nodes: [NONE; 48], count: 0 }))
            }
            Self::FortyEight(_) => Self::Full(Box::new([NONE; 256])),
        };
        self.visit(|byte, node| larger.add(byte, node));
        larger.add(byte, node);
        *self = larger;
    }

    /// Visits each byte and child, in no order.
    pub fn visit(&self, mut visit: impl FnMut(u8, u32)) {
        let mut few = |bytes: &[u8], nodes: &[u32], count: u8| {
            bytes.iter().zip(nodes).take(count.into()).for_each(|(&byte, &node)| visit(byte, node));
        };
        match self {
            Self::Four(own) => few(&own.bytes, &own.nodes, own.count),
            Self::Sixteen(own) => few(&own.bytes, &own.nodes, own.count),
            _ => (0..=255)
                .for_each(|byte| self.get(byte).into_iter().for_each(|node| visit(byte, node))),
        }
    }
}
