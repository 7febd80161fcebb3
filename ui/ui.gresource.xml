<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/lacuna/ui">
    <file alias="view-page.ui">views/view-page.ui</file>
    <file alias="views.css">views/views.css</file>
  </gresource>
</gresources>
