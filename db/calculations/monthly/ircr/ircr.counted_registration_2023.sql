-- Appendix 5, Step 6 (sourced): every d is taken over month n. A tdl meter that came out of the notional meter, and has
-- gone since month n-3, is counted from then, because Step 7 still has it.
-- Grain: a scope and a registration. first_date and last_date bound the month that its d is taken over.
CREATE OR ALTER VIEW ircr.counted_registration_2023 AS
SELECT
    registered.run_id, registered.meter, registered.participant,
    registered.load_class, registered.from_notional, registered.from_date,
    COALESCE(registered.to_date, month_row.last_date) AS to_date,
    month_row.first_date, month_row.last_date,
    CASE
        WHEN registered.load_class = 'tdl' AND registered.from_notional = 1 AND MAX(CASE
            WHEN registered.from_date <= month_row.to_date
                AND COALESCE(registered.to_date, month_row.from_date) >= month_row.from_date THEN 1
            ELSE 0
        END) OVER (PARTITION BY registered.run_id, registered.meter) = 0
            THEN month_row.reference_first_date
    END AS counted_from
FROM inputs.meter AS registered
JOIN inputs.run_month AS month_row ON month_row.run_id = registered.run_id;
