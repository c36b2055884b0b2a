% Every construct that data scripts are known to use. Octave is the judge of the values.
clear all; close all; clc
%{
ignored = [1 2 3];
%}
data = [ ...
  1.5   -2e-1, +3   % a comment inside
  2.5   -.25    4;
  4     1d-1    5.

  8     NaN     7
];
y = data(:,1);  c = data(1:end, 2)';
dy = 100*diff(log(y)); dy = dy - mean(dy);
growth = 400 * (y(2:end)./y(1:end-1) - 1);
spacing = [1 -2 + 3, 4 - 1 -1 (2) 2^-1 -2^2];
steps = (1959:0.25:1960)';
[T, n] = size(data);
trend = detrend(data(:, n)) + (1:T)' .^ 2 / 2;
flat = detrend(y, 0) / std(y);
stacked = [y; NaN(2,1); zeros(1,1)];
stacked(isnan(stacked)) = -1;
stacked(1) = [];
wide = [y data(:,3)] * [1; -1];
grown(:,1) = cumsum(y); grown(6) = 9;
flipped = flipud(y(y > 2));
s.field = sum(data(1:3,:), 2); field = s.field';
reshaped = reshape(repmat(y, 1, 2), [], 1);
all_values = data(:);
disp('100% done; y = 0'), format long
