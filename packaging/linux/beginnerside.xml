<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-coq">
    <comment>Coq file</comment>
    <comment xml:lang="fr">fichier Coq</comment>
    <sub-class-of type="text/plain"/>
    <!-- Verilog has the same suffix and weight, so the contents decide. -->
    <glob pattern="*.v"/>
    <magic priority="40">
      <match type="string" offset="0" value="(*"/>
      <match type="string" offset="0:4000" value="Require "/>
      <match type="string" offset="0:4000" value="Proof."/>
    </magic>
  </mime-type>
  <mime-type type="application/x-beginnerside-pack">
    <comment>Beginnerside course</comment>
    <comment xml:lang="fr">cours Beginnerside</comment>
    <icon name="beginnerside"/>
    <glob pattern="*.coqpack"/>
  </mime-type>
</mime-info>
