catalogues = i18n.gettext('lacuna')[0]
