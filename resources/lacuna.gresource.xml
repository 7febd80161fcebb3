<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/lacuna/Lacuna">
    <file>style.css</file>
    <file>high-contrast.css</file>
    <file preprocess="xml-stripblanks" alias="gtk/help-overlay.ui">ui/help-overlay.ui</file>
    <file preprocess="xml-stripblanks">ui/editor.ui</file>
    <file preprocess="xml-stripblanks">ui/export-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/gallery.ui</file>
    <file preprocess="xml-stripblanks">ui/guess-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/headline.ui</file>
    <file preprocess="xml-stripblanks">ui/help-window.ui</file>
    <file preprocess="xml-stripblanks">ui/history-list.ui</file>
    <file preprocess="xml-stripblanks">ui/mystery.ui</file>
    <file preprocess="xml-stripblanks">ui/outline-list.ui</file>
    <file preprocess="xml-stripblanks">ui/playback-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/probe-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/problem-pane.ui</file>
    <file preprocess="xml-stripblanks">ui/program-form.ui</file>
    <file preprocess="xml-stripblanks">ui/reading-view.ui</file>
    <file preprocess="xml-stripblanks">ui/settings-form.ui</file>
    <file preprocess="xml-stripblanks">ui/shifts-choice.ui</file>
    <file preprocess="xml-stripblanks">ui/stage.ui</file>
    <file preprocess="xml-stripblanks">ui/window.ui</file>
    <file>examples/paper.lacuna</file>
    <file>examples/square.lacuna</file>
    <file>examples/recurrence.lacuna</file>
    <file>examples/huge-degree.lacuna</file>
    <file>examples/determinant.lacuna</file>
    <file>examples/tie.lacuna</file>
    <file>examples/two-centres.lacuna</file>
    <file>examples/cancelling-tops.lacuna</file>
    <file>examples/bipartite.lacuna</file>
    <file>examples/conic.lacuna</file>
    <file>examples/undone-expansion.lacuna</file>
    <file>examples/huge-variables.lacuna</file>
    <file>examples/recurrence-box.lacuna</file>
    <file>examples/fractional-shift.lacuna</file>
    <file>examples/collision.lacuna</file>
    <file>examples/unlucky-prime.lacuna</file>
    <file>examples/two-shifts.lacuna</file>
    <file>examples/small-bounds.lacuna</file>
    <file>examples/no-sparse-shift.lacuna</file>
  </gresource>
  <gresource prefix="/io/github/lacuna/Lacuna/docs">
    <file alias="architecture.md">../docs/architecture.md</file>
    <file alias="building.md">../docs/building.md</file>
    <file alias="command-line.md">../docs/command-line.md</file>
    <file alias="documents.md">../docs/documents.md</file>
    <file alias="explore.md">../docs/explore.md</file>
    <file alias="export.md">../docs/export.md</file>
    <file alias="functions.md">../docs/functions.md</file>
    <file alias="guide.md">../docs/guide.md</file>
    <file alias="lesson.md">../docs/lesson.md</file>
    <file alias="methods.md">../docs/methods.md</file>
    <file alias="performance.md">../docs/performance.md</file>
    <file alias="protocol.md">../docs/protocol.md</file>
    <file alias="real-roots.md">../docs/real-roots.md</file>
    <file alias="several-shifts.md">../docs/several-shifts.md</file>
    <file alias="several-variables.md">../docs/several-variables.md</file>
    <file alias="syntax.md">../docs/syntax.md</file>
  </gresource>
  <gresource prefix="/io/github/lacuna/Lacuna/icons/scalable/apps">
    <file alias="io.github.lacuna.Lacuna.svg">icons/io.github.lacuna.Lacuna.svg</file>
    <file alias="io.github.lacuna.Lacuna-symbolic.svg">icons/io.github.lacuna.Lacuna-symbolic.svg</file>
  </gresource>
</gresources>
