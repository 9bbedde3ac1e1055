// Sets the blocks of blocks.py. All words arrive as strings, which Typst never reads as markup.
// Only `formula` is evaluated, and equations.py writes that from the code's own arithmetic.
#let doc = json(bytes(sys.inputs.document))
#let (ink, grey, rule, bar) = (rgb("#1b2430"), rgb("#566070"), 0.3pt + rgb("#c9ced6"), rgb("#27384d"))
#let smallest = 8pt
#let padding = (x: 3pt, y: doc.padding * 1pt)

#set document(title: doc.title, description: doc.subject, keywords: doc.program, date: none)
#set text(font: doc.fonts, fallback: false, size: doc.size * 1pt, fill: ink, lang: "en")
#set text(ligatures: false, hyphenate: false, overhang: false, cjk-latin-spacing: none)
#set par(leading: 0.5em, spacing: 0.7em)
#set block(spacing: 0.6em)
#set page(
  width: doc.width * 1pt,
  height: doc.height * 1pt,
  margin: (rest: doc.margin * 1pt, bottom: doc.margin * 1pt + 14pt),
  footer-descent: 6pt,
  footer: context {
    set text(smallest, grey)
    let number = "Page " + str(here().page()) + " of " + str(counter(page).final().first())
    block(stroke: (top: rule), inset: (top: 4pt), grid(
      columns: (1fr, auto),
      row-gutter: 4pt,
      text(ink, doc.identity), text(ink, number),
      grid.cell(colspan: 2, doc.versions),
    ))
  },
)

#show math.equation: set text(font: "New Computer Modern Math", size: 10.5pt)
#show math.frac: math.display
#show regex("[\d.]+ %"): box // A percentage stays on one line.
// Subscripts and exponents would otherwise fall below the smallest size.
#let low(body) = text(size: smallest, math.inline(body))
#let formula(source) = eval(source, mode: "math", scope: (low: low))

// A word that is wider than its column may break anywhere.
#let long-word = regex("\S{16,}")
#let words(string) = if string.contains(long-word) {
  layout(room => {
    show long-word: it => context if measure(it).width > room.width { it.text.clusters().map(box).join() } else { it }
    string
  })
} else { string }

#let weight(is-bold) = if is-bold { 600 } else { 400 }
#let cell(it) = if type(it) == str { words(it) } else if it.kind == "formula" { formula(it.source) } else {
  text(rgb(it.colour), weight: weight(it.bold), words(it.words))
}
#let shares(numbers) = numbers.map(each => each * 1fr)
#let badge(it, ..options) = block(
  fill: rgb(it.fill),
  stroke: 0.8pt + rgb(it.ink),
  inset: (x: 8pt, y: 6pt),
  ..options,
  text(10pt, rgb(it.ink), weight: 600, it.words),
)

#let title(it) = block(below: 8pt, grid(
  columns: (auto, 1fr, auto),
  if doc.logo != none { pad(right: 10pt, image(doc.logo, width: 90pt)) },
  pad(right: 10pt, {
    text(15pt, weight: 600, it.words)
    for line in it.lines { block(above: 6pt, words(line)) }
  }),
  if it.badge != none { badge(it.badge) },
))

#show heading: it => it.body
#let bar-heading(it) = block(fill: bar, width: 100%, inset: 3.5pt, above: doc.gap * 1pt, below: 2pt, sticky: true, {
  set text(white)
  grid(
    columns: (1fr, auto),
    heading(text(size: doc.size * 1pt, weight: 600, it.words)), text(smallest, it.hint),
  )
})

#let rows(it) = grid(
  columns: (if it.label_width == none { auto } else { it.label_width * 1pt }, 1fr),
  column-gutter: 0pt,
  inset: (column, _) => padding + if column == 0 { (right: 8pt) },
  stroke: (bottom: rule),
  ..it.rows.map(((label, value)) => (text(grey, cell(label)), cell(value))).flatten(),
)

#let figures(it) = {
  // With no column that wraps, the spare width goes between the columns.
  let wraps = "w" in it.layout
  let stretched(cells) = if wraps { cells } else { cells.intersperse([]) }
  let widths = it.layout.map(each => if each == "w" { 1fr } else { auto })
  let aligns = it.layout.map(each => if each == "r" { right } else { left })
  let head(name, unit) = text(weight: 600, name) + if unit != "" { linebreak() + text(grey, unit) }
  grid(
    columns: if wraps { widths } else { widths.intersperse(1fr) },
    align: if wraps { aligns } else { aligns.intersperse(left) },
    inset: if wraps { padding + (x: 4pt) } else { (column, _) => padding + (x: if calc.even(column) { 2pt } else { 0pt }) },
    stroke: (bottom: rule),
    grid.header(..stretched(it.head.map(pair => head(..pair)))),
    ..it.body.map(cells => stretched(cells.map(cell))).flatten(),
  )
}

#let boxes(it) = block(above: 0pt, below: 0pt, breakable: false, grid(
  columns: shares(it.shares),
  stroke: 0.6pt + ink,
  inset: 4pt,
  ..it.cells.map(((label, name)) => {
    text(smallest, grey, label)
    block(above: 4pt, text(9pt, if name == "" { hide("x") } else { words(name) }))
    if it.to_sign { block(above: 24pt, width: 100%, stroke: (top: rule), inset: (top: 3pt), text(smallest, grey, "Signature and date")) }
  }),
))

#let picture(it) = align(center, block(width: it.width * 1pt, height: it.height * 1pt, breakable: false, {
  place(top + left, image(it.svg, width: it.width * 1pt, height: it.height * 1pt))
  set text(top-edge: "baseline", bottom-edge: "baseline")
  for each in it.labels {
    let (side, shift) = (start: (left, 0pt), middle: (center, -500pt), end: (right, -1000pt)).at(each.align)
    let label = text(each.size * 1pt, rgb(each.colour), weight: weight(each.bold), each.words)
    let anchored = place(top + left, dx: shift, box(width: 1000pt, align(side, label)))
    if each.angle != 0 { anchored = rotate(-each.angle * 1deg, origin: top + left, anchored) }
    place(top + left, dx: each.x * 1pt, dy: each.y * 1pt, anchored)
  }
}))

#let step(it) = block(breakable: false, width: 100%, spacing: 0pt, inset: (y: 4pt), stroke: (bottom: rule), grid(
  columns: (26pt, 1fr, 138pt),
  column-gutter: (0pt, 8pt),
  row-gutter: 5pt,
  text(grey, "(" + it.number + ")"), it.description, align(right, text(smallest, grey, it.source)),
  [],
  grid.cell(colspan: 2, {
    set par(leading: 7pt)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    it.parts.map(each => box(formula(each.source))).join(" ")
    " " + box(text(weight: 600, it.result))
  }),
  ..if it.terms != () {
    let terms = it.terms.map(((symbol, meaning)) => box(formula(symbol.source) + " " + meaning))
    ([], grid.cell(colspan: 2, text(smallest, grey, "with " + terms.join("; "))))
  },
))

#let set-all(blocks) = for it in blocks {
  let kind = it.kind
  if kind == "text" { block(inset: (y: 1pt), cell(it)) }
  if kind == "title" { title(it) }
  if kind == "heading" { bar-heading(it) }
  if kind == "subheading" { block(above: 12pt, below: 4pt, sticky: true, text(weight: 600, size: 1.1em, words(it.words))) }
  if kind == "banner" { badge(it, width: 100%) }
  if kind == "rows" and it.rows != () { block(spacing: 0pt, rows(it)) }
  if kind == "table" { block(spacing: 2pt, breakable: it.body.len() > 12 or "w" in it.layout, figures(it)) }
  if kind == "boxes" { boxes(it) }
  if kind == "picture" { picture(it) }
  if kind == "step" { step(it) }
  if kind == "new-page" { pagebreak(weak: true) }
  if kind == "columns" {
    block(above: doc.gap * 1pt, grid(columns: shares(it.shares), column-gutter: 10pt, ..it.parts.map(set-all)))
  }
  if kind == "together" {
    if it.at_foot { v(1fr) }
    block(breakable: false, above: 8pt, width: 100%, set-all(it.blocks))
  }
}

#set-all(doc.blocks)
#if doc.request != none {
  pdf.attach("request.json", read(doc.request, encoding: none), mime-type: "application/json", description: "The request")
}
