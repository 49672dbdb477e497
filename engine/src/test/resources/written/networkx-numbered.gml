graph [
  node [
    id 0
    label "0"
  ]
  node [
    id 1
    label "1"
  ]
  node [
    id 2
    label "2"
  ]
  node [
    id 3
    label "3"
  ]
  node [
    id 4
    label "4"
  ]
  node [
    id 5
    label "5"
  ]
  node [
    id 6
    label "6"
  ]
  edge [
    source 0
    target 1
    weight 0.5
  ]
  edge [
    source 0
    target 2
    weight 1.5
  ]
  edge [
    source 0
    target 3
    weight 2.5
  ]
  edge [
    source 0
    target 4
    weight 3.5
  ]
  edge [
    source 0
    target 5
    weight 0.5
  ]
  edge [
    source 1
    target 2
    weight 1.5
  ]
  edge [
    source 1
    target 5
    weight 2.5
  ]
  edge [
    source 2
    target 3
    weight 3.5
  ]
  edge [
    source 3
    target 4
    weight 0.5
  ]
  edge [
    source 4
    target 5
    weight 1.5
  ]
  edge [
    source 5
    target 6
    weight 2.5
  ]
]
