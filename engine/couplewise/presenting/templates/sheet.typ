#let data = json(bytes(sys.inputs.content))
#let (navy, soft, amber, red) = (rgb("#1f3a56"), rgb("#55606b"), rgb("#8a5a00"), rgb("#b3362a"))
#let rule = 0.5pt + rgb("#d5dae0")
#let colour(status) = {
  if status in ("selected", "pass") { rgb("#2b7a43") } else if status in ("no_fit", "fail") { red } else { amber }
}
#let mark(status, words: none) = text(fill: colour(status), weight: "bold", if words == none { status.replace("_", " ") } else { words })
#let small(words, fill: soft) = text(size: 0.82em, fill: fill, words)
#let working(step) = for (part, lowered) in step.working { if lowered { sub(typographic: false, part) } else { part } }
#let grounds(step) = {
  h(0.6em); small(step.cited)
  for note in step.notes { linebreak(); small(note, fill: amber) }
}
#let pairs(rows, labels: 27%) = table(columns: (labels, 1fr), ..rows.flatten())
#let drawing(svg, ..size) = image(bytes(svg), format: "svg", ..size)

#set document(title: data.title + if data.tag != "" { ": " + data.tag })
#set page(paper: data.paper, margin: (x: 14mm, top: 12mm, bottom: 15mm), footer: context {
  small(data.title + ", " + data.date); h(1fr); small(counter(page).display("1 / 1", both: true))
})
#set text(font: ("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans", "Libertinus Serif"), size: 9pt, fill: rgb("#1c2630"))
#set par(leading: 0.5em, spacing: 0.8em)
#set table(stroke: (top: rule, rest: none), inset: (left: 0pt, right: 0.6em, y: 0.36em))
#set table.cell(breakable: false)
#let title(words) = block(above: 1.4em, below: 0.55em, sticky: true, heading(text(size: 1em, words)))
#show heading: it => text(size: 0.8em, fill: navy, weight: "bold", it.body)

#let opening = {
  grid(columns: (1fr, auto), column-gutter: 8mm, align: (left + bottom, right + bottom),
    { text(size: 18pt, weight: "bold", fill: navy, data.title); if data.tag != "" { block(above: 7pt, strong(data.tag)) } },
    text(fill: soft)[#data.date \ Couplewise #data.version])
  line(length: 100%, stroke: 1.5pt + navy)
  let inputs(rows) = for (label, value, note) in rows {
    block(width: 100%, spacing: 0pt, inset: (y: 0.36em), stroke: (bottom: rule),
      grid(columns: (auto, auto), column-gutter: 1fr, align: (left, right),
        label, pad(left: 1em)[#strong(value)#if note != "" { text(fill: amber, " " + note) }]))
  }
  grid(columns: (1fr, 1fr, 1fr), column-gutter: 6mm,
    ..data.inputs.chunks(calc.max(1, calc.ceil(data.inputs.len() / 3))).map(inputs))
  for words in data.readings { par(text(fill: soft, words)) }
  align(center, drawing(data.train, height: 8.2em))
}

#let answer(section) = block(width: 100%, fill: rgb("#f2f5f8"), stroke: (left: 3pt + navy), inset: 0.9em, above: 1.4em, breakable: false, {
  if section.place != "" { small(upper(section.place)); linebreak() }
  text(size: 1.45em, weight: "bold", fill: navy, section.name); h(2mm); mark(section.status, words: section.verdict)
  grid(columns: (7em, 1fr), row-gutter: 0.62em, ..for (label, words) in section.lines {
    let fill = if label == "Warning" { red } else if label in ("Confirm", "Exception") { amber } else { soft }
    (text(fill: fill, weight: "bold", label), words)
  })
  small(section.approval)
})

#let part-of(part) = {
  if part.title != "" { title(part.title) }
  if part.kind == "steps" {
    table(columns: (2em, 27%, 1fr), ..for step in part.rows {
      (text(fill: soft, step.number), step.title, [#working(step) #strong(step.outcome)#grounds(step)])
    })
  } else if part.kind == "checks" {
    table(columns: (7em, 1fr, 11em), ..for check in part.rows {
      let bar = if check.bar != none {
        box(width: 4em, height: 0.7em, fill: rgb("#e3e7eb"), rect(width: check.bar * 1%, height: 100%, fill: colour(check.status)))
        h(0.4em); small(check.share)
      }
      (mark(check.status), [#strong(check.title) #h(0.5em) #working(check) #check.outcome#grounds(check)], bar)
    })
  } else if part.kind == "pairs" {
    pairs(part.rows)
  } else if part.kind == "picture" {
    layout(room => {
      let size = measure(drawing(part.picture))
      drawing(part.picture, width: size.width * calc.min(0.75, room.width / size.width, 225mm / size.height))
    })
  } else if part.kind == "text" {
    par(text(fill: soft, part.rows.join(" ")))
  } else {
    list(..part.rows)
  }
}

#let section-of(section) = {
  answer(section)
  let order = if section.order.len() > 0 { title("What to order"); pairs(section.order, labels: 11.5em) }
  if section.outline == "" { order } else {
    block(above: 1em, breakable: false, grid(columns: (1fr, 23em), column-gutter: 3mm, align: (left + top, horizon),
      order, drawing(section.outline, width: 100%)))
  }
  for part in section.blocks { part-of(part) }
}

#let closing = {
  for one in data.tables {
    title(one.title)
    if one.header.len() == 0 { pairs(one.rows) } else {
      table(columns: (auto, 1fr) + (5.6em,) * (one.header.len() - 2), align: (x, _) => if x < 2 { left } else { right },
        table.header(..one.header.map(strong)), ..one.rows.flatten())
      small(one.legend)
    }
  }
  block(breakable: false, above: 1.4em, {
    title("Sources")
    small(enum(numbering: "[1]", ..data.sources))
    small("Rule base " + data.digest)
    v(8mm)
    grid(columns: (1fr, 1fr, 1fr), column-gutter: 8mm, stroke: (top: 0.7pt), inset: (top: 4pt),
      ..("Checked by", "Date", "Signature").map(label => text(fill: soft, label)))
  })
}

#if data.is_short {
  let body = { opening; for section in data.sections { section-of(section) }; closing }
  // The largest type in which it fits one page, or else two, with room for what a page break leaves empty.
  layout(room => {
    let pages(size) = measure(block(width: room.width, text(size: size, body))).height / room.height
    let for-one = (9pt, 8.5pt, 8pt).find(size => pages(size) < 0.98)
    let for-two() = (9pt, 8.5pt, 8pt, 7.5pt, 7pt).find(size => size == 7pt or pages(size) < 1.85)
    text(size: if for-one == none { for-two() } else { for-one }, body)
  })
} else {
  opening
  for (index, section) in data.sections.enumerate() {
    if index > 0 { pagebreak() }
    section-of(section)
  }
  closing
}
