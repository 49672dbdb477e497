graph [
  node [
    id 0
    label "Algebra"
  ]
  node [
    id 1
    label "Biology"
  ]
  node [
    id 2
    label "Chemistry"
  ]
  node [
    id 3
    label "Drama"
  ]
  node [
    id 4
    label "Economics"
  ]
  node [
    id 5
    label "F&#237;sica"
  ]
  node [
    id 6
    label "Greek"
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
