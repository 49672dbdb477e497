Creator "igraph version 1.3.4.9022 Thu Dec 24 11:54:07 2026"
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
  ]
  edge
  [
    source 2
    target 0
  ]
  edge
  [
    source 3
    target 0
  ]
  edge
  [
    source 4
    target 0
  ]
  edge
  [
    source 5
    target 0
  ]
  edge
  [
    source 2
    target 1
  ]
  edge
  [
    source 5
    target 1
  ]
  edge
  [
    source 3
    target 2
  ]
  edge
  [
    source 4
    target 3
  ]
  edge
  [
    source 5
    target 4
  ]
  edge
  [
    source 6
    target 5
  ]
]
