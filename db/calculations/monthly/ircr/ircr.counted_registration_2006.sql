-- Appendix 5, Step 6: d is taken over month n-3. An Intermittent Load's is taken over month n (assumed).
-- Grain: a scope and a registration. first_date and last_date bound the month that its d is taken over.
CREATE OR ALTER VIEW ircr.counted_registration_2006 AS
SELECT
    registered.run_id, registered.meter, registered.participant,
    registered.load_class, registered.from_notional, registered.from_date,
    COALESCE(registered.to_date, month_row.last_date) AS to_date,
    CASE WHEN registered.load_class = 'intermittent' THEN month_row.first_date ELSE month_row.reference_first_date END
        AS first_date,
    CASE WHEN registered.load_class = 'intermittent' THEN month_row.last_date ELSE month_row.reference_last_date END
        AS last_date,
    CAST(NULL AS date) AS counted_from
FROM inputs.meter AS registered
JOIN inputs.run_month AS month_row ON month_row.run_id = registered.run_id;
