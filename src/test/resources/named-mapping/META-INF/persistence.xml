<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="ledgers">
    <mapping-file>META-INF/ledgers.xml</mapping-file>
  </persistence-unit>
</persistence>
