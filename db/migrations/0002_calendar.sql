-- Market time is UTC+8 all year. A Trading Day runs from 08:00 to 08:00 and takes the date it starts on.
CREATE TABLE calendar.trading_interval (
    interval_number smallint NOT NULL PRIMARY KEY,
    is_peak bit NOT NULL,
    minutes_from_midnight int NOT NULL, -- to its start, from the midnight that begins the Trading Day's date
    day_bit bigint NOT NULL -- its own bit of 48, so that one sum says which intervals of a day have data
);

CREATE TABLE calendar.trading_day (
    trading_date date NOT NULL PRIMARY KEY,
    day_number int NOT NULL,
    trading_month varchar(7) NOT NULL,
    is_weekend bit NOT NULL
);

CREATE TABLE calendar.trading_month (
    trading_month varchar(7) NOT NULL PRIMARY KEY,
    first_date date NOT NULL,
    last_date date NOT NULL,
    first_trading_date date NOT NULL, -- later than first_date only in the month the market opened
    titm int NOT NULL,
    capacity_year int NOT NULL,
    year_first_date date NOT NULL,
    year_last_date date NOT NULL,
    reference_first_date date NOT NULL, -- month n-3 of Appendix 5
    reference_last_date date NOT NULL,
    hot_season_first_date date NOT NULL,
    hot_season_last_date date NOT NULL
);
GO

WITH digit AS (
    SELECT d.n FROM (VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) AS d (n)
),
counted AS (
    SELECT CAST(ROW_NUMBER() OVER (ORDER BY a.n) - 1 AS int) AS day_number
    FROM digit AS a CROSS JOIN digit AS b CROSS JOIN digit AS c CROSS JOIN digit AS d CROSS JOIN digit AS e
),
dated AS (
    SELECT day_number, DATEADD(day, day_number, CAST('2005-01-01' AS date)) AS trading_date
    FROM counted
    WHERE day_number <= DATEDIFF(day, CAST('2005-01-01' AS date), CAST('2049-12-31' AS date))
)
INSERT INTO calendar.trading_day (trading_date, day_number, trading_month, is_weekend)
SELECT
    trading_date,
    day_number,
    LEFT(CAST(trading_date AS varchar(10)), 7),
    CASE WHEN day_number % 7 IN (0, 1) THEN 1 ELSE 0 END -- day 0 was a Saturday
FROM dated;

INSERT INTO calendar.trading_interval (interval_number, is_peak, minutes_from_midnight, day_bit)
SELECT day_number, CASE WHEN day_number <= 28 THEN 1 ELSE 0 END, 450 + 30 * day_number, POWER(CAST(2 AS bigint), day_number - 1)
FROM calendar.trading_day
WHERE day_number BETWEEN 1 AND 48;

WITH traded AS (
    SELECT
        trading_month,
        DATEFROMPARTS(YEAR(MIN(trading_date)), MONTH(MIN(trading_date)), 1) AS first_date,
        MAX(trading_date) AS last_date,
        MIN(trading_date) AS first_trading_date,
        48 * COUNT(*) AS titm,
        CAST(YEAR(DATEADD(month, -9, MIN(trading_date))) AS int) AS capacity_year
    FROM calendar.trading_day
    WHERE trading_date >= CAST('2006-09-21' AS date)
    GROUP BY trading_month
)
INSERT INTO calendar.trading_month (
    trading_month, first_date, last_date, first_trading_date, titm, capacity_year, year_first_date, year_last_date,
    reference_first_date, reference_last_date, hot_season_first_date, hot_season_last_date)
SELECT
    trading_month, first_date, last_date, first_trading_date, titm, capacity_year,
    DATEFROMPARTS(capacity_year, 10, 1),
    DATEFROMPARTS(capacity_year + 1, 9, 30),
    DATEADD(month, -3, first_date),
    DATEADD(day, -1, DATEADD(month, -2, first_date)),
    DATEFROMPARTS(capacity_year - 1, 12, 1),
    DATEFROMPARTS(capacity_year, 3, 31)
FROM traded;
