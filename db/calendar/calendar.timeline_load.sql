-- The loads that could have moved a date of some week's timeline.
CREATE OR ALTER VIEW calendar.timeline_load AS
SELECT load_id FROM facts.fact_load WHERE kind IN ('holidays', 'settlement-dates');
