"""The types that sheets on automata name, beside OCaml's own."""
