<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/lacuna/ui">
    <file>page.ui</file>
    <file>views.css</file>
  </gresource>
</gresources>
