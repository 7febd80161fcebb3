<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/lacuna/ui">
    <file>explore.css</file>
    <file>explorer.ui</file>
  </gresource>
</gresources>
