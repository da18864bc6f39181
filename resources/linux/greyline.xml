<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-greyline">
    <comment>Greyline project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="greyline"/>
    <glob pattern="*.greyline"/>
    <magic priority="80">
      <match type="string" offset="68" value="GrLn"/>
    </magic>
  </mime-type>
</mime-info>
