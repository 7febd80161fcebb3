catalogues = i18n.gettext('lacuna')[0]
alias_target('translations', catalogues)
