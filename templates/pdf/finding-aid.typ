// The PDF finding aid. It must pass as PDF/UA-1: pictures need `alt`, headings may skip no level.

#import "look.typ": accent, data, fonts, muted, paper, rule
#import "markup.typ": mention, show-values
#import "title-page.typ": title-page
#import "inventory.typ": column-heads, inventory

#let labels = data.labels
#let name = (data.title, labels.finding_aid, data.volume).filter(part => part != "")

#set document(title: name.join(" · "), author: data.archive, date: none)
#set text(font: fonts, size: 10.5pt, lang: data.language, number-width: "tabular")
#set par(leading: 0.55em, spacing: 0.9em)

#let running-head(aside) = text(8.5pt, fill: muted, data.short_title + h(1fr) + emph(aside))
#set page(
  paper: paper,
  margin: (x: 22mm, top: 30mm, bottom: 24mm),
  numbering: "1",
  header: running-head(labels.finding_aid),
  footer: text(8.5pt, fill: muted, data.archive + h(1fr) + context str(here().page())),
)

#show heading: set text(10pt)
#show heading: set block(above: 13pt, below: 7pt)
#show heading.where(level: 1): set text(20pt, weight: "regular", fill: accent)
#show heading.where(level: 1): set block(below: 16pt)
#show heading.where(level: 2): set text(13.5pt, weight: "regular", fill: accent)
#show heading.where(level: 2): set block(above: 20pt, below: 9pt)
#show heading.where(level: 3): set text(11.5pt)
#show heading.where(level: 5): set text(weight: "regular", style: "italic")
#show outline.entry.where(level: 1): set block(above: 14pt)
#show outline.entry.where(level: 1): set text(weight: "semibold")
#set outline.entry(fill: box(width: 100%, inset: (x: 2mm), line(length: 100%, stroke: (paint: muted, thickness: 0.5pt, dash: "loosely-dotted"))))

#title-page

#heading(outlined: false, bookmarked: true, labels.contents)
#outline(title: none, indent: 5mm)

#if data.areas != () {
  pagebreak()
  heading(labels.description)
  mention(data.names)
  for area in data.areas {
    heading(level: 2, area.name)
    grid(
      columns: (40mm, 1fr),
      column-gutter: 6mm,
      row-gutter: 11pt,
      ..area.statements.map(each => (text(fill: muted, each.label), [#show-values(each)])).join(),
    )
  }
}

#if data.rows != () {
  set page(header: context {
    let begun = query(selector(<series>).before(here()))
    let is-first-page = locate(<inventory>).page() == here().page()
    running-head(if begun == () { labels.inventory } else { begun.last().value })
    if not is-first-page { block(above: 9pt, column-heads) }
  })
  [#heading(labels.inventory)<inventory>]
  column-heads
  inventory()
}

#if data.index != () {
  set page(columns: 2, header: running-head(labels.index))
  place(top, scope: "parent", float: true, {
    heading(labels.index)
    if data.volume != "" { par(text(fill: muted, labels.index_note)) }
  })
  set text(9.5pt)
  set par(hanging-indent: 4mm, leading: 0.45em, spacing: 0.55em)
  context {
    // For each name, the first and last page of each run of pages that has it.
    let runs = (:)
    for mark in query(<names>) {
      let number = mark.location().page()
      for name in mark.value {
        if name not in runs {
          runs.insert(name, ((number, number),))
        } else if number > runs.at(name).last().last() + 1 {
          runs.at(name).push((number, number))
        } else {
          runs.at(name).last().last() = number
        }
      }
    }
    for name in data.index {
      let pages = runs.at(name, default: ()).map(run => run.dedup().map(str).join("–"))
      par(name + "\u{2002}" + pages.join(", "))
    }
  }
}
