// The inventory: a heading for each series, and a grid for each run of units under it.
// This is set for every unit, so it is kept plain: a table would take half as much memory again.

#import "look.typ": data, muted, rule
#import "markup.typ": mention, show-text, show-values

#let deepest-heading = 4
#let visible = regex("[^\\p{Z}\\p{C}]")
#let widths = (reference: 25mm, title: 1fr, date: 25mm, shelf_mark: 27mm)
// A column that no unit fills is left out.
#let keys = widths.keys().filter(key => {
  key == "title" or data.rows.any(row => not row.is_series and row.at(key) != "")
})
#let lay-out = grid.with(columns: keys.map(key => widths.at(key)), column-gutter: 4mm, row-gutter: 7.5pt)

#let indent(depth) = calc.clamp(depth - 2, 0, 7) * 3mm
#let units(cells, depth) = lay-out(
  inset: keys.map(key => if key == "title" { (left: indent(depth)) } else { 0pt }),
  ..cells,
)

#let column-heads = block(width: 100%, stroke: (bottom: rule), inset: (bottom: 4pt), {
  set text(8.5pt, fill: muted)
  lay-out(..keys.map(key => smallcaps(data.labels.at(key))))
})

// A series' notes each start a line. An item's run on after its scope and content.
#let notes(row) = {
  let starts-line = true
  for statement in row.statements {
    if starts-line { parbreak() } else { " · " }
    if not statement.is_plain_scope { emph(statement.label + ": ") }
    show-values(statement)
    starts-line = row.is_series or statement.is_plain_scope or type(statement.values.last()) != str
  }
}

#let series(row) = {
  // PDF/UA refuses a heading in which nothing can be seen.
  let name = if visible in row.short_title { show-text(row.title) } else { data.labels.untitled }
  if row.reference != "" { name = row.reference + "\u{2002}" + name }
  if row.is_continued { name += " (" + data.labels.continued + ")" }
  let inset = (left: indent(row.depth))
  show heading: set block(inset: inset)
  if row.depth == 1 [#metadata(row.short_title)<series>]
  if row.depth <= deepest-heading {
    heading(level: row.depth + 1, outlined: row.depth <= data.contents_depth, bookmarked: true, name)
  } else {
    block(sticky: true, above: 11pt, below: 7.5pt, inset: inset, emph(name))
  }
  let facts = (row.date, row.extent, row.shelf_mark).filter(fact => fact != "")
  mention(row.names)
  if facts != () and not row.is_continued {
    block(sticky: true, below: 8pt, inset: inset, text(fill: muted, facts.join(" · ")))
  }
  if row.statements != () { block(below: 10pt, inset: (..inset, right: 25mm), notes(row)) }
}

#let cells(row) = keys.map(key => if key != "title" { row.at(key) } else {
  mention(row.names)
  show-text(row.title)
  if row.extent != "" { text(8.5pt, fill: muted, "\u{2002}" + row.extent) }
  if row.statements != () { text(8.5pt, fill: muted, notes(row)) }
})

#let inventory() = {
  set text(9.5pt)
  set par(leading: 0.45em, spacing: 0.6em)
  let (run, depth) = ((), 1)
  for row in data.rows {
    if run != () and (row.is_series or row.depth != depth) {
      units(run, depth)
      run = ()
    }
    if row.is_series {
      series(row)
    } else {
      // A rule shows that a series has ended, and that what follows belongs to a higher one.
      if row.depth < depth { block(above: 8pt, below: 8pt, line(length: 100%, stroke: rule)) }
      if row.depth == 1 and depth > 1 [#metadata(data.labels.inventory)<series>]
      run += cells(row)
    }
    depth = row.depth
  }
  if run != () { units(run, depth) }
}
