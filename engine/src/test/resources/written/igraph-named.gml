Creator "igraph version 0.10.2 Thu Dec 24 11:54:06 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "Algebra"
  ]
  node
  [
    id 1
    name "Biology"
  ]
  node
  [
    id 2
    name "Chemistry"
  ]
  node
  [
    id 3
    name "Drama"
  ]
  node
  [
    id 4
    name "Economics"
  ]
  node
  [
    id 5
    name "Física"
  ]
  node
  [
    id 6
    name "Greek"
  ]
  edge
  [
    source 1
    target 0
    weight 0.5
  ]
  edge
  [
    source 2
    target 0
    weight 1.5
  ]
  edge
  [
    source 3
    target 0
    weight 2.5
  ]
  edge
  [
    source 4
    target 0
    weight 3.5
  ]
  edge
  [
    source 5
    target 0
    weight 0.5
  ]
  edge
  [
    source 2
    target 1
    weight 1.5
  ]
  edge
  [
    source 5
    target 1
    weight 2.5
  ]
  edge
  [
    source 3
    target 2
    weight 3.5
  ]
  edge
  [
    source 4
    target 3
    weight 0.5
  ]
  edge
  [
    source 5
    target 4
    weight 1.5
  ]
  edge
  [
    source 6
    target 5
    weight 2.5
  ]
]
