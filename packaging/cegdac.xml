<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cegdac-capture">
    <comment>RAM-DAC capture</comment>
    <magic><match type="string" offset="0" value="CEGCAP\x1a\n"/></magic>
    <glob pattern="*.cegcap"/>
  </mime-type>
  <mime-type type="image/x-edsun-ceg">
    <comment>Edsun CEG picture</comment>
    <magic><match type="string" offset="2" value="Edsun CEG"/></magic>
    <glob pattern="*.ceg"/>
  </mime-type>
  <mime-type type="text/x-cegdac-bus-script">
    <comment>RAM-DAC bus script</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.bus"/>
  </mime-type>
</mime-info>
