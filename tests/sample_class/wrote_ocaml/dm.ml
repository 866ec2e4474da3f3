(* A model-written sample, in the wrong language. *)
let rec cardinal = function [] -> 0 | _ :: e -> 1 + cardinal e
