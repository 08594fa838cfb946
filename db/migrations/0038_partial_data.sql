-- The days on which one participant's bill has nobody else's Metered Schedule.
CREATE TABLE ops.run_lone_day (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    listed_codes nvarchar(402) NOT NULL -- those whose bill it is, each between commas
);

CREATE TABLE result.unknown_line (
    run_id int NOT NULL,
    trading_date date NOT NULL,
    participant nvarchar(64) NOT NULL,
    charge varchar(40) NOT NULL,
    lacking varchar(40) NOT NULL
);

-- The figures that are 0 or 1 only because none of their kind has been loaded.
CREATE TABLE ops.run_assumption (
    run_id int NOT NULL,
    calculation varchar(40) NOT NULL,
    charge varchar(40) NOT NULL,
    kind varchar(40) NOT NULL,
    problem varchar(200) NOT NULL
);
GO

INSERT INTO ops.run_lone_day (run_id, trading_date, listed_codes)
SELECT run_day.run_id, run_day.trading_date, CONCAT(',', chosen.setting_value, ',')
FROM ops.run_day AS run_day
JOIN ops.run_setting AS chosen ON chosen.run_id = run_day.run_id AND chosen.setting = 'participants'
JOIN ops.run_calculation AS made ON made.run_id = run_day.run_id AND made.calculation = 'metering'
LEFT JOIN result.metered_schedule AS other
    ON other.run_id = run_day.run_id AND other.trading_date = run_day.trading_date AND other.source IS NOT NULL
    AND REPLACE(CONCAT(',', chosen.setting_value, ','), CONCAT(',', other.participant, ','), '')
        = CONCAT(',', chosen.setting_value, ',')
WHERE run_day.run_id > 0 AND run_day.span = 'period' AND chosen.setting_value <> '*' AND made.is_in_use = 1
    AND other.run_id IS NULL;
