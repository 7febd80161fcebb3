<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="lacuna">
  <!-- The values are those of AdwColorScheme. -->
  <enum id="io.github.lacuna.Lacuna.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="4"/>
  </enum>
  <schema id="io.github.lacuna.Lacuna" path="/io/github/lacuna/Lacuna/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="zoom" type="i">
      <range min="70" max="300"/>
      <default>100</default>
      <summary>Size of text and charts, in per cent</summary>
    </key>
    <key name="color-scheme" enum="io.github.lacuna.Lacuna.ColorScheme">
      <default>'system'</default>
      <summary>Colour scheme</summary>
    </key>
    <key name="figure-format" type="u">
      <range min="0" max="3"/>
      <default>0</default>
      <summary>Format of the last exported figure: SVG, PDF, PNG or pgfplots</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Addresses of recent files, the latest first</summary>
    </key>
  </schema>
</schemalist>
