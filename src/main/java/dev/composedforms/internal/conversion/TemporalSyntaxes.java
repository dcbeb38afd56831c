package dev.composedforms.internal.conversion;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;
import java.util.Map;

/** The {@code java.time} types. The examples' day is past 12, so that they show the order. */
final class TemporalSyntaxes {

  static final LocalDateTime EXAMPLE = LocalDateTime.of(2026, 12, 31, 14, 30);

  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  private static final ZoneOffset OFFSET = ZoneOffset.ofHours(1);

  static final Map<Class<?>, Syntax<?>> ALL =
      Map.ofEntries(
          Map.entry(
              LocalDate.class,
              SimpleSyntax.of(Cause.DATE, EXAMPLE.toLocalDate(), Dates::parse)
                  .shownAs(Dates::format, LocalDate::toString)
                  .adopting(java.sql.Date.class, java.sql.Date::toLocalDate)),
          Map.entry(
              LocalTime.class,
              SimpleSyntax.of(
                      Cause.TIME, EXAMPLE.toLocalTime(), (text, in) -> TimeStyle.of(in).parse(text))
                  .shownAs((time, in) -> TimeStyle.of(in).format(time), TimeStyle::formatHtml5)
                  .adopting(Time.class, LegacyDates::localTime)),
          Map.entry(
              LocalDateTime.class,
              SimpleSyntax.of(Cause.DATE_TIME, EXAMPLE, DateTimes::parse)
                  .shownAs(DateTimes::format, DateTimes::formatHtml5)
                  .adopting(Timestamp.class, Timestamp::toLocalDateTime)),
          Map.entry(
              ZonedDateTime.class,
              SimpleSyntax.of(Cause.DATE_TIME, EXAMPLE.atZone(ZONE), Moments::parse)
                  .adopting(OffsetDateTime.class, OffsetDateTime::toZonedDateTime)),
          Map.entry(
              OffsetDateTime.class,
              SimpleSyntax.of(
                      Cause.DATE_TIME,
                      EXAMPLE.atOffset(OFFSET),
                      (text, in) -> Moments.parse(text, in).toOffsetDateTime())
                  .adopting(Instant.class, instant -> instant.atOffset(ZoneOffset.UTC))),
          Map.entry(
              Instant.class,
              SimpleSyntax.of(
                      Cause.DATE_TIME, EXAMPLE.toInstant(ZoneOffset.UTC), Moments::parseInstant)
                  .adopting(Date.class, Date::toInstant)),
          Map.entry(
              OffsetTime.class,
              SimpleSyntax.of(
                  Cause.TIME, EXAMPLE.toLocalTime().atOffset(OFFSET), Moments::parseTime)),
          Map.entry(
              Year.class,
              SimpleSyntax.of(Cause.YEAR, Year.from(EXAMPLE), Dates::parseYear)
                  .shownAs((year, in) -> Dates.format(year), Dates::format)
                  .adopting(
                      Number.class,
                      n ->
                          Dates.parseYear(
                              WholeNumberSyntax.INTEGER.adopt(n).toString(), Locale.ROOT))),
          Map.entry(
              YearMonth.class,
              SimpleSyntax.of(Cause.YEAR_MONTH, YearMonth.from(EXAMPLE), Dates::parseYearMonth)
                  .shownAs((month, in) -> Dates.format(month), Dates::format)),
          Map.entry(
              MonthDay.class,
              SimpleSyntax.of(Cause.MONTH_DAY, MonthDay.from(EXAMPLE), Dates::parseMonthDay)
                  .shownAs(Dates::format, MonthDay::toString)),
          Map.entry(
              Duration.class,
              SimpleSyntax.of(
                  Cause.DURATION, Duration.ofMinutes(90), (text, in) -> Amounts.duration(text))),
          Map.entry(
              Period.class,
              SimpleSyntax.of(
                  Cause.DURATION, Period.of(1, 2, 3), (text, in) -> Amounts.period(text))),
          Map.entry(
              ZoneId.class, SimpleSyntax.of(Cause.ZONE, ZONE, (text, in) -> Zones.zone(text))),
          Map.entry(
              ZoneOffset.class,
              SimpleSyntax.of(Cause.OFFSET, OFFSET, (text, in) -> Zones.offset(text))));

  private TemporalSyntaxes() {}
}
