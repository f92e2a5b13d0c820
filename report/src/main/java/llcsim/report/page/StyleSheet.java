package llcsim.report.page;

/** The page's CSS, for screens and for print. */
final class StyleSheet {
  static final String CSS =
      """
      body { max-width: 900px; margin: 2em auto; padding: 0 1em; color: #1a1a1a; background: #fff;
        font: 15px/1.45 Helvetica, Arial, 'Liberation Sans', sans-serif; overflow-wrap: break-word; }
      h1 { margin-bottom: 0; font-size: 1.8em; }
      h2 { margin-top: 1.6em; border-bottom: 1px solid #bbb; font-size: 1.3em; break-after: avoid; }
      h3 { margin: 0 0 .2em; font-size: 1.05em; break-after: avoid; }
      a { color: #005a8f; }
      .scope { margin-top: .2em; color: #555; }
      .banner, .verdict { padding: .5em .8em; border-left: 4px solid #555; background: #f3f3f3; }
      .banner { border-color: #b36b00; background: #fff4dc; }
      .notes, .file, figcaption { font-size: 13px; color: #444; }
      .notes { margin-bottom: .3em; padding-left: 1.2em; }
      a.file { margin-right: .6em; color: #005a8f; }
      figure { margin: 1.4em 0 2em; break-inside: avoid; }
      figure > svg { display: block; width: 100%; height: auto; }
      .scroll { margin: 1em 0; overflow-x: auto; }
      table { width: 100%; border-collapse: collapse; border-block: 1.5px solid #1a1a1a;
        font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: .25em .6em; text-align: right; vertical-align: top; }
      thead th { border-bottom: 1px solid #1a1a1a; vertical-align: bottom; }
      tbody th { font-weight: normal; min-width: 8em; overflow-wrap: anywhere; }
      tbody tr:nth-child(even) { background: #f6f6f6; }
      tr { break-inside: avoid; }
      tr > :first-child, .ranking tr > :nth-child(2), .published tr > *, .files tr > * {
        text-align: left; }
      .ranking svg { margin-right: .5em; vertical-align: -1px; }
      .best, .key { font-weight: bold; }
      .files { font-size: 12px; }
      .files td:nth-child(2), .files td:last-child { overflow-wrap: anywhere; }
      .files td:last-child, .config { font-family: Menlo, Consolas, 'Liberation Mono', monospace; }
      .config { columns: 3 22em; font-size: 11px; }
      .config div { padding-left: 1em; text-indent: -1em; overflow-wrap: anywhere; }
      @media print {
        body { max-width: none; margin: 0; font-size: 10pt; }
        table, .notes, figcaption { font-size: 9pt; }
        .scroll { overflow: visible; }
        table:not(.files) tr > * { overflow-wrap: anywhere; }
        a.file { display: none; }
      }
      """;

  private StyleSheet() {}
}
