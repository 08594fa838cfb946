-- The credits of every facility on the month's first day (the day is assumed), which cap the requirement.
-- Grain: a scope and a facility. A scope with no credits has one row, of nulls.
CREATE OR ALTER VIEW ircr.opening_credit_2023 AS
SELECT month_row.run_id, credit.facility, credit.capacity_credits_mw
FROM inputs.run_month AS month_row
LEFT JOIN inputs.credit_span AS credit
    ON credit.run_id = month_row.run_id
    AND credit.from_date <= month_row.first_date AND credit.to_date >= month_row.first_date;
