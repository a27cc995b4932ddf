"""The parts of `cargo xtask bench`.

Nothing here holds the data in memory: a child's peak memory starts from its parent's.
"""
