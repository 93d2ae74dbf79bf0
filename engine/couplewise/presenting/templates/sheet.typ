#let data = json(bytes(sys.inputs.content))
#let (navy, soft, amber) = (rgb("#1f3a56"), rgb("#55606b"), rgb("#8a5a00"))
#let colour(status) = {
  if status in ("selected", "pass") { rgb("#2b7a43") } else if status in ("no_fit", "fail") { rgb("#b3362a") } else { amber }
}
#let mark(status, words: none) = text(fill: colour(status), weight: "bold", if words == none { status.replace("_", " ") } else { words })
#let small(words, fill: soft) = text(size: 7pt, fill: fill, words)
#let working(step) = for (part, lowered) in step.working { if lowered { sub(typographic: false, part) } else { part } }
#let grounds(step) = {
  linebreak(); small(step.cited)
  for note in step.notes { linebreak(); small(note, fill: amber) }
}

#set document(title: data.title + if data.tag != "" { ": " + data.tag })
#set page(paper: "a4", margin: (x: 14mm, top: 15mm, bottom: 17mm), footer: context {
  small(data.title + ", " + data.date); h(1fr); small(counter(page).display("1 / 1", both: true))
})
#set text(font: ("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans", "Libertinus Serif"), size: 9pt, fill: rgb("#1c2630"))
#set par(leading: 0.55em)
#set table(stroke: (top: 0.5pt + rgb("#d5dae0"), rest: none), inset: (left: 0pt, right: 6pt, y: 4pt))
#set table.cell(breakable: false)
#show heading: set text(size: 10.5pt, fill: navy)
#show heading: set block(above: 14pt, below: 6pt)

#grid(columns: (1fr, auto), column-gutter: 8mm, align: (left + bottom, right + bottom),
  [#text(size: 18pt, weight: "bold", fill: navy, data.title) #if data.tag != "" [\ #strong(data.tag)]],
  text(fill: soft)[#data.date \ Couplewise #data.version])
#line(length: 100%, stroke: 1.5pt + navy)

= Inputs and assumptions
#let inputs(rows) = table(columns: (auto, 1fr), align: (left, right), inset: (x: 0pt, y: 3.5pt), ..for (label, value, note) in rows {
  ([#label #h(4mm)], [#strong(value) #text(fill: amber, note)])
})
#let half = calc.ceil(data.inputs.len() / 2)
#grid(columns: (1fr, 1fr), column-gutter: 8mm, inputs(data.inputs.slice(0, half)), inputs(data.inputs.slice(half)))

#if data.overview.len() > 0 [
  = Results
  #table(columns: (auto, auto, 1fr, 1fr, 1fr),
    table.header(..("Family", "Status", "Size", "Required / rated", "Decided by").map(strong)),
    ..for row in data.overview {
      (row.name, mark(row.status))
      if row.message != "" { (table.cell(colspan: 3, row.message),) } else { (row.size, row.torque, row.decided) }
    })
]

#for (index, family) in data.families.enumerate() {
  if index > 0 { pagebreak() }
  block(width: 100%, fill: rgb("#f2f5f8"), stroke: (left: 3pt + navy), inset: 9pt, above: 16pt, breakable: false)[
    #text(size: 13pt, weight: "bold", fill: navy, family.name + if family.element != "" { ", " + family.element })
    #h(2mm) #mark(family.status, words: family.verdict) \
    #family.headline \ #small(family.approval)
  ]
  for part in family.blocks {
    if part.title != "" { heading(part.title) }
    if part.kind == "steps" {
      table(columns: (7mm, 27%, 1fr), ..for step in part.rows {
        (text(fill: soft, step.number), step.title, [#working(step) #strong(step.outcome)#grounds(step)])
      })
    } else if part.kind == "checks" {
      table(columns: (22mm, 1fr, 28mm), ..for check in part.rows {
        let bar = if check.bar != none {
          box(width: 100%, height: 2.6mm, fill: rgb("#e3e7eb"), rect(width: check.bar * 1%, height: 100%, fill: colour(check.status)))
          linebreak(); small(check.share)
        }
        (mark(check.status), [#strong(check.title) #h(2mm) #working(check) #check.outcome#grounds(check)], bar)
      })
    } else if part.kind == "pairs" {
      table(columns: (27%, 1fr), ..part.rows.flatten())
    } else if part.kind == "picture" {
      layout(room => {
        let picture = image(bytes(part.rows.first()), format: "svg")
        let size = measure(picture)
        let fit = calc.min(0.75, room.width / size.width, 225mm / size.height)
        image(bytes(part.rows.first()), format: "svg", width: size.width * fit)
      })
    } else if part.kind == "text" {
      text(fill: soft, part.rows.first())
    } else if part.kind == "points" {
      block(width: 100%, fill: rgb("#fff8e8"), inset: 7pt, list(..part.rows))
    } else {
      list(..part.rows)
    }
  }
}

#block(breakable: false)[
  = Sources
  #list(..data.sources)
  #text(fill: soft, "Rule base " + data.digest)
  #v(12mm)
  #grid(columns: (1fr, 1fr, 1fr), column-gutter: 8mm, stroke: (top: 0.7pt), inset: (top: 4pt),
    ..("Checked by", "Date", "Signature").map(label => text(fill: soft, label)))
]
