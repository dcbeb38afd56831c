<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0">
  <package>dev.composedforms.deployment</package>
  <entity class="SoundFormsTest$Ledger"/>
</entity-mappings>
