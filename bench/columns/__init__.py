"""Prepares the race on columns: its questions, their answers, and the peers' files."""
